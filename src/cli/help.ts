export const HELP = `Usage: basic80 [OPTIONS]            the interactive console (CONTROL-D leaves it)
       basic80 [OPTIONS] FILE       run a program; INPUT reads standard input
       basic80 check FILE...        name the best machine, and print the editor's problems
       basic80 list FILE            print a tokenised program as text
       basic80 serve [--port N]     serve the page on this computer
       basic80 baprom FILE ADDRESS  print a listing as a PROM image in Intel HEX
       basic80 asm FILE             assemble 8080 source, and print Intel HEX

Console
  -i, --interactive      load FILE and stay at the console
      --raw              each input byte is a key, and output is the console byte for byte
      --1979-manners     on a terminal: no cursor keys or automatic capitals, and RUBOUT echoes
      --terminal NAME    on a terminal: act as ansi, adm3a or h19; auto (the default) guesses
      --no-echo          do not print the lines that are typed
      --speed full|8080  run at full speed, or at about the pace of a 2 MHz 8080
      --baud RATE        hold the console to 110, 1200 or 9600 baud

Drives and devices
      --drive N=PATH     make a folder or a diskette image drive 0 to 9, or A to J (others are scratch)
      --printer FILE     write :LP:, LPRINT and LLIST to FILE
      --punch FILE       write the paper-tape punch to FILE
      --l1-in FILE       RMX/80: read :L1: from FILE
      --l1-out FILE      RMX/80: write :L1: to FILE
      --input-port P=V   make INP(P) give V; with P=V1,V2,... one value for each read
      --port-log FILE    write a line "PORT,VALUE" to FILE for each OUT

Machine
      --machine NAME        isis     Intel's ISIS-II BASIC-80, the default for a listing
                            rmx      Intel's RMX/80 BASIC-80
                            mbasic5  Microsoft's BASIC-80 5.21, on CP/M
                            mbasic4  Microsoft's BASIC-80 4.51, on CP/M
                            auto     whichever suits FILE
      --string-space BYTES  as CLEAR BYTES; all but mbasic5 start with only 100
      --memory-top ADDRESS  keep BASIC out of the memory above ADDRESS
      --load FILE           store an Intel HEX or object file in memory, for USR
      --prom FILE           plug in an Intel HEX or object file as read-only memory
      --start ADDRESS       RMX/80: start the PROM program at ADDRESS

Assembler
      --machine NAME        whose memory and whose BASIC it is for; isis by default
      --origin ADDRESS      where a CSEG starts, or a source with no ORG
      --memory-top ADDRESS  choose a CSEG's origin so that it ends by ADDRESS
      --data                print a loader and DATA lines in place of HEX

  -h, --help     show this
  -v, --version  show the version

Numbers are decimal, or hex as in 0E000H or 0xE000.
Exit status: 0 at the end, 1 after an untrapped error or if input runs out, 2 if it cannot start.
check exits 1 if it finds an error.
`;
