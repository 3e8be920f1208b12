# Draws gain.png from five CSV files. simulation.md has the commands that make those.
set encoding utf8
set terminal pngcairo size 1280,540 font 'sans,12' noenhanced
set output 'gain.png'
set datafile separator ','
set datafile missing NaN

set logscale y
set yrange [1e-3:1]
set format y '%g'
set grid xtics ytics linetype -1 linecolor '#dddddd'
set key top right Left reverse samplen 2 spacing 1.2
set autoscale xfix
set xlabel 'Eb/N0 (dB)'
set ylabel 'frame error rate'
set style data linespoints
set linetype 1 linecolor '#0072b2' linewidth 2 pointtype 7
set linetype 2 linecolor '#d55e00' linewidth 2 pointtype 5
set linetype 3 linecolor '#009e73' linewidth 2 pointtype 9

rate(decoder) = strcol('decoder') eq decoder ? column('frame_error_rate') : NaN
set multiplot layout 1,2

set title 'JT65: RS(63,12), noncoherent 64-FSK'
plot 'jt65-unique.csv' using 'ebn0':(rate('unique')) title 'unique, as libfec', \
     'jt65.csv' using 'ebn0':(rate('kv')) title 'soft, effort 0', \
     'jt65-2.csv' using 'ebn0':(rate('soft')) title 'soft, default'

set title 'CCSDS: RS(255,223), BPSK'
plot 'ccsds.csv' using 'ebn0':(rate('unique')) title 'unique, as libfec', \
     '' using 'ebn0':(rate('kv')) title 'soft, effort 0', \
     'ccsds-2.csv' using 'ebn0':(rate('soft')) title 'soft, default'

unset multiplot
