\ What a program can tell the native compiler of vft.

\ The mark is this word's own xt, laid after the definition.
: THREADED ( -- ) \ Keep the newest word, and what it calls, as threads under --native.
  [ LATEST PFA CFA ] LITERAL , ;
