\ For files.f, where memory is short: the line of an included file borrows the last block buffer, and
\ the drivers find room for the tables outside the dictionary.

| LABEL needed_name CONSTANT NEEDS-W ( -- a )
| LABEL nested_sources CONSTANT NESTED ( -- a )

| : READ-SOURCE ( -- length )
  LINE-BUFFER 512 LINE-FILE@ (READ-LINE) LINE-BYTES !  0 OVER LINE-BUFFER + C! ;
