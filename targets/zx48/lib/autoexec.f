\ Runs at the first start: reports the free space and offers the utilities.
\ It leaves none of its own words behind.

.( After Matteo Vitturi's design) CR
SP@ PAD -  CR U. .( bytes free.) CR

MARKER (AUTOEXEC) ( -- )

\ The answer N gives EXIT, which ends this text.
: OFFER ( -- xt )
  CR ." Load the utilities? (Y/n) " CURS KEY UPPER [CHAR] N =
  IF ." n" [ ' EXIT ] LITERAL ELSE ." y" [ ' NOOP ] LITERAL THEN CR ;

OFFER (AUTOEXEC) EXECUTE
NEEDS EDIT  NEEDS SEE  NEEDS DUMP  NEEDS .S  NEEDS WHERE
