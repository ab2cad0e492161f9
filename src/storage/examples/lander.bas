10 REM Land on the Moon
20 PRINT:PRINT "LUNAR LANDER":PRINT
30 PRINT "You are falling toward the Moon. Every two seconds, choose how much"
40 PRINT "fuel to burn: 0 falls freely, 8 holds your speed, 30 is full thrust."
50 PRINT "Touch down at 2 metres a second or less."
60 H=400:V=30:F=220:T=0
70 PRINT:PRINT "Time  Height  Speed  Fuel"
80 PRINT USING "####  ####.#  ###.#  ####  ";T;H;V;F;
90 C=INT(H/16+.99):IF C>26 THEN C=26
100 PRINT "|";SPC(C);"<";SPC(27-C);
110 IF F=0 THEN B=0:PRINT "No fuel":GOTO 150
120 INPUT "Burn";B
130 IF B<0 OR B>30 THEN PRINT "The engine takes 0 to 30.":GOTO 80
140 IF B>F THEN B=F
150 F=F-B:A=1.6-B/5
160 REM Two seconds, in twenty steps
170 FOR S=1 TO 20
180 H=H-V/10-A/200:V=V+A/10
190 IF H<=0 THEN 220
200 NEXT S
210 T=T+2:GOTO 80
220 PRINT:PRINT USING "Contact after ###.# seconds, at ###.# metres a second.";T+S/10;V
230 IF V<=2 THEN PRINT "A perfect landing, with";F;"units of fuel to spare!":GOTO 260
240 IF V<=6 THEN PRINT "A hard landing. The legs are bent, but you can walk away.":GOTO 260
250 PRINT "You made a new crater,";INT(V/2);"metres wide."
260 PRINT:INPUT "Again (Y or N)";A$
270 IF LEFT$(A$,1)="Y" OR LEFT$(A$,1)="y" THEN 60
