# Fills a formatted cartridge with blocks from the next four arrays on the tape.
#autostart 10
10 CLEAR 65367: CLEAR #
20 PRINT "Tape to Blocks cartridge"''"Put an empty cartridge in the"'"drive. ""Microdrive full"" is the"'"usual end."
30 INPUT "Drive? ";d
40 OPEN #4;"m";d;"!Blocks"
50 FOR b=0 TO 253
60 LET i=b-64*INT (b/64)
70 IF i=0 THEN PRINT "Play the tape": LOAD "" DATA b$(): PRINT "Stop the tape"
80 PRINT #4;b$(i*512+1 TO i*512+512);
90 PRINT #0;AT 0,0;"Blocks written: ";b+1
100 POKE 23692,255
110 NEXT b
# CLOSE would add a record that has no room.
120 CLEAR #
