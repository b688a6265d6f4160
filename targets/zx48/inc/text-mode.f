\ The display mode of the editors. The 48K has only one.

: (TEXT-MODE) ( width -- old ) \ Select the display mode for text, and give the one to go back to.
  ;
: (OLD-MODE) ( old -- ) \ Go back to the mode that (TEXT-MODE) left.
  DROP ;
