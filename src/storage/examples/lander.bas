10 REM Land on the Moon
20 PRINT:PRINT "LUNAR LANDER":PRINT
30 PRINT "You are falling toward the Moon. Every two"
40 PRINT "seconds, choose how much fuel to burn: 0 falls"
50 PRINT "freely, 8 holds your speed, 30 is full thrust."
60 PRINT "Touch down at 2 metres a second or less."
70 H=400:V=30:F=220:T=0
80 PRINT:PRINT "Height Speed Fuel"
90 PRINT USING "####.# ###.# #### ";H;V;F;
100 C=INT(H/25+.99):IF C>16 THEN C=16
110 PRINT "|";SPC(C);"<";SPC(17-C);
120 IF F=0 THEN B=0:PRINT "No fuel":GOTO 160
130 INPUT "Burn";B
140 IF B<0 OR B>30 THEN PRINT "The engine takes 0 to 30.":GOTO 90
150 IF B>F THEN B=F
160 F=F-B:A=1.6-B/5
170 REM Two seconds, in twenty steps
180 FOR S=1 TO 20
190 H=H-V/10-A/200:V=V+A/10
200 IF H<=0 THEN 230
210 NEXT S
220 T=T+2:GOTO 90
230 PRINT:PRINT USING "Contact after ###.# seconds, at ###.# m/s.";T+S/10;V
240 IF V<=2 THEN PRINT "A perfect landing, with";F;"units to spare!":GOTO 270
250 IF V<=6 THEN PRINT "A hard landing, but you can walk away.":GOTO 270
260 PRINT "You made a new crater,";INT(V/2);"metres wide."
270 PRINT:INPUT "Again (Y or N)";A$
280 IF LEFT$(A$,1)="Y" OR LEFT$(A$,1)="y" THEN 70
