\ The ROM's calculator alone, without the FLOATING package.

NEEDS >W  NEEDS W>  NEEDS FOP
