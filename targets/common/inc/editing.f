\ The vocabulary that holds the parts of EDIT and LED, and the words that they stand on.

NEEDS INVV  NEEDS TRUV  NEEDS CASE  NEEDS LINE  NEEDS -MOVE  NEEDS (TEXT-MODE)  NEEDS (?ROOM)
VOCABULARY EDITING ( -- ) \ Search the words that the full-screen editors are made of first.
IMMEDIATE
