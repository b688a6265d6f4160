# RUN loads GDOS, which then loads the first program named auto*.
#autostart 10
10 CLEAR 25343
20 LOAD d1"forth18.by" CODE 25600
30 LOAD d1"Forth18"
