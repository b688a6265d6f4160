\ The search that the Next's kernel has a name for.

: (SEARCH) ( a -- xt count true | false ) \ What 2FIND does when nothing has intercepted it.
  [ ' 2FIND >BODY @ , ] ;
