# Saves a cartridge's blocks as the four arrays that Tap2Mdr and "vft blocks" read.
#autostart 10
10 CLEAR 65367: CLEAR #
20 PRINT "Blocks cartridge to tape"
30 INPUT "Drive? ";d,"Blocks? ";n
40 OPEN #4;"m";d;"!Blocks"
50 FOR f=0 TO 192 STEP 64
60 DIM b$(32768)
70 LET m=n-f: IF m>64 THEN LET m=64
80 FOR i=1 TO m*512: LET b$(i)=INKEY$ #4: NEXT i
90 SAVE "B"+STR$ (f+1) DATA b$()
100 NEXT f
110 CLEAR #
