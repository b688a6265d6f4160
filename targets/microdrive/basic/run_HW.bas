# For a single drive: after the kernel has loaded, drive 1 takes the blocks.
#autostart 100
10 LET a=25604: GO TO 30
20 LET a=25600
30 CLEAR #
50 LET a=USR a
60 PRINT 'a'"RUN: warm, RUN 20: cold": STOP
100 CLEAR 25343
110 LOAD *"m";1;"forth18.by" CODE 25600
# MGT holds twice the number of the first drive with blocks.
120 POKE 25610,2
130 PRINT "Put in the Blocks cartridge,"'"then press a key": PAUSE 0
140 GO TO 20
