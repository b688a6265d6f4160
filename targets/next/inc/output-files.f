\ Opening a file for writing, as OPEN< opens one for reading.

NEEDS (FILE-NAME)  NEEDS (OPEN-FILE)
: OPEN> ( "name" -- fh ) \ Create a file, or empty it, and open it for writing.
  (FILE-NAME) $0E (OPEN-FILE) ;

NEEDS (OPEN-FILE)
: OPEN"> ( "name<quote>" -- fh ) \ The same as OPEN>, for a name that a quote ends.
  34 WORD COUNT OVER + 0 SWAP C!  $0E (OPEN-FILE) ;
