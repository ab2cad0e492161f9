10 REM A loan table by PRINT USING
20 DEFDBL A,B,G,I,P,R,S:DEFINT M,N
30 INPUT "Amount borrowed (RETURN for 25000)";A:IF A=0 THEN A=25000
40 INPUT "Percent a year (RETURN for 9.5)";R:IF R=0 THEN R=9.5
50 INPUT "Years (RETURN for 10)";Y:IF Y=0 THEN Y=10
60 IF A>0 AND A<1E+08 AND R>0 AND R<=50 AND Y>=1 AND Y<=50 THEN 90
70 PRINT "Keep to under 100 million, 50 percent and 50 years.":GOTO 30
80 REM The ^ operator is only single precision, so multiply
90 R=R/1200:G=1:Y=INT(Y)
100 FOR M=1 TO Y*12:G=G*(1+R):NEXT M
110 P=A*R*G/(G-1):B=A:S=0
120 PRINT:PRINT USING "Each month you pay **$##,###,###.##";P:PRINT
130 PRINT "Year          Interest            Repaid        Still owed"
140 FOR N=1 TO Y
150 I=0
160 FOR M=1 TO 12:I=I+B*R:B=B+B*R-P:NEXT M
170 S=S+I
180 PRINT USING "####";N;
190 PRINT USING "  $$###,###,###.##";I;12*P-I;ABS(B)
200 NEXT N
210 PRINT:PRINT USING "The interest comes to ####.# percent of the loan.";100*S/A
