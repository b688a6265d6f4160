# Starts vForth, cold at line 20 and warm by RUN. Keep it short: BASIC has about 1,500 bytes, and
# each open Microdrive file takes 627. Open your own streams in line 40.
#autostart 20
10 LET a=25604: GO TO 30
20 LET a=25600
30 CLEAR #
50 LET a=USR a
60 PRINT 'a'"RUN: warm, RUN 20: cold"
