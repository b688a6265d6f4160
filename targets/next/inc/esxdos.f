\ The esxDOS calls of NextZXOS that the kernel leaves out. A name ends with
\ a 0 byte, and the flag f is true after a failure.

CODE (HOOK) ( -- )
  RST 08|  NOP  RET
C;
CODE (ESXDOS) ( hl de bc a n -- hl de bc a f ) \ Make esxDOS call n with these registers; hl also goes in IX.
  POP HL|  LD A'| L|  LD()A ' (HOOK) 1+ AA,
  EXX
  POP HL|  LD A'| L|  POP BC|  POP DE|  POP HL|
  PUSH IX|  PUSH HL|  POP IX|
  DI  CALL ' (HOOK) AA,  EI
  POP IX|
  PUSH HL|  PUSH DE|  PUSH BC|
  LD L'| A|  LDN H'| 0 N,  PUSH HL|
  SBCHL HL|  PUSH HL|
  EXX
  NEXT
C;
: (ESXDOS?) ( hl de bc a n -- f ) \ Make esxDOS call n and keep only its flag.
  (ESXDOS) >R 2DROP 2DROP R> ;
: (ESXDOS-D) ( a n -- d f ) \ Make esxDOS call n, which takes A and answers in BCDE.
  >R >R 0 0 0 R> R> (ESXDOS) NIP >R ROT DROP R> ;

NEEDS (ESXDOS)
: F_STAT ( a1 a2 -- f ) \ Put 11 bytes about the file named a1 at a2: +2 attributes, +3 time, +5 date, +7 size.
  0 [CHAR] * $AC (ESXDOS?) ;

NEEDS (ESXDOS)
: F_FSTAT ( a fh -- f ) \ Put 11 bytes about an open file at a, as F_STAT does.
  0 0 ROT $A1 (ESXDOS?) ;

NEEDS F_FSTAT
\ NextZXOS 2.07 reports a failure whenever the file does not grow, so the size is the judge.
CREATE (FILE-STATUS) ( -- a )
  11 ALLOT
: F_FTRUNCATE ( fh d -- f ) \ Cut an open file to d bytes, or extend it with zeros.
  ROT >R  2DUP 0 -ROT R@ $A2 (ESXDOS?) DROP
  (FILE-STATUS) R> F_FSTAT
  SWAP (FILE-STATUS) 9 + @ - OR  SWAP (FILE-STATUS) 7 + @ - OR  0= 0= ;

NEEDS F_FTRUNCATE
: F_TRUNCATE ( a d -- f ) \ Cut the file named a to d bytes, or extend it with zeros.
  ROT 0 3 F_OPEN IF DROP 2DROP -1 EXIT THEN
  DUP >R -ROT F_FTRUNCATE  R> F_CLOSE OR ;

NEEDS (ESXDOS)
: F_UNLINK ( a -- f ) \ Delete the file named a.
  0 0 [CHAR] * $AD (ESXDOS?) ;

NEEDS (ESXDOS)
: F_RENAME ( a1 a2 -- f ) \ Rename or move the file named a1 to a2.
  0 [CHAR] * $B0 (ESXDOS?) ;

NEEDS (ESXDOS)
: F_CHMOD ( a b mask -- f ) \ Set the attributes in mask to those of b: 1 writable, 2 hidden, 4 system, 32 archive.
  SWAP 8 LSHIFT OR  0 SWAP [CHAR] * $AF (ESXDOS?) ;

NEEDS (ESXDOS)
: F_CHDIR ( a -- f ) \ Change the current directory of the drive that path a is on.
  0 0 [CHAR] * $A9 (ESXDOS?) ;

NEEDS (ESXDOS)
: F_GETCWD ( a -- f ) \ Put the current directory at a, which needs 263 bytes.
  0 0 [CHAR] * $A8 (ESXDOS?) ;

NEEDS (ESXDOS)
: F_MKDIR ( a -- f ) \ Make the directory named a.
  0 0 [CHAR] * $AA (ESXDOS?) ;

NEEDS (ESXDOS)
: F_RMDIR ( a -- f ) \ Remove the empty directory named a.
  0 0 [CHAR] * $AB (ESXDOS?) ;

NEEDS (ESXDOS)
: F_TELLDIR ( fh -- d f ) \ Give the position in an open directory.
  $A5 (ESXDOS-D) ;

NEEDS (ESXDOS)
: F_SEEKDIR ( fh d -- f ) \ Go back to a position that F_TELLDIR gave.
  2 PICK $A6 (ESXDOS?) ;

NEEDS (ESXDOS)
: F_REWINDDIR ( fh -- f ) \ Go back to the start of an open directory.
  $A7 (ESXDOS-D) NIP NIP ;

NEEDS (ESXDOS)
: F_GETFREE ( b -- d f ) \ Count the free 512-byte sectors of drive b; the character * is the default drive.
  $B1 (ESXDOS-D) ;

NEEDS (ESXDOS)
: M_GETSETDRV ( b1 -- b2 f ) \ Give the default drive times 8 (C: is 16); first set it, unless b1 is 0.
  >R 0 0 0 R> $89 (ESXDOS) >R NIP NIP NIP R> ;

NEEDS (ESXDOS)
: M_DOSVERSION ( -- version language ) \ Give NextZXOS's version in BCD and the two letters of its language.
  0 0 0 0 $88 (ESXDOS) 2DROP DROP SWAP ;

NEEDS (ESXDOS)
: M_GETDATE ( -- date time n f ) \ Read the clock in MS-DOS form; n holds seconds above hundredths. Fails without a clock.
  0 0 0 0 $8E (ESXDOS) NIP >R SWAP ROT R> ;

NEEDS (ESXDOS)
: M_SETCAPS ( b1 -- b2 f ) \ Set the OS's options and give the old ones; with bit 7, files grow without zero fill.
  >R 0 0 0 R> $91 (ESXDOS) >R 2DROP NIP $FF AND R> ;
