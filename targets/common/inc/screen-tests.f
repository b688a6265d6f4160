\ For tests of what the screen shows. The picture is on the host, and vft test compares it from outside.

: LOOKS-LIKE ( "file" -- ) \ Name the PNG that the screen must now match. Only vft test compares them.
  BL WORD DROP ;
