#!/bin/sh
# Needs Debian's libplb-dev, libeigen3-dev, libtinyxml-dev and mpi-default-dev. Debian builds the library with MPI.
cd "$(dirname "$0")" &&
  exec mpicxx -O1 -w -DPLB_MPI_PARALLEL -I/usr/include/palabos -I/usr/include/eigen3 driver.cpp -o driver -lplb -ltinyxml
