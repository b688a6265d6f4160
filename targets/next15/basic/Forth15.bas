#basic next
#autostart 20
# The launcher, which users adapt: lines 61 to 69 are free for another LAYER or an OPEN #.
10 LET entry=25604: GO TO 50: REM warm
20 LET entry=25600: REM cold
50 RUN AT 3
60 LAYER 1,2: CLS
70 LET result=USR entry
80 PRINT result
90 PRINT "Back in BASIC. RUN resumes Forth; RUN 20 starts it afresh."
100 STOP
