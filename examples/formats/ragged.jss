# Jobs of unequal length; the second returns to its first machine
3 3
0 3 1 2 -1 -1
1 2 0 2 2 1 1 3 -1 -1
2 4 -1 -1
