/* D2Q9 BGK with Guo's force and half-way bounce-back. It takes its case from the command line:
 *   cc -O2 -o lbm lbm.c -lm && ./lbm CASE N OUTPUT key=value...
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const int cx[9] = {0, 1, 0, -1, 0, 1, -1, -1, 1}, cy[9] = {0, 0, 1, 0, -1, 1, 1, -1, -1};
static const int opposite[9] = {0, 3, 4, 1, 2, 7, 8, 5, 6};
static const double weight[9] = {4. / 9, 1. / 9, 1. / 9, 1. / 9, 1. / 9, 1. / 36, 1. / 36, 1. / 36, 1. / 36};
static const double pi = 3.14159265358979323846;

typedef struct {
  double density, ux, uy;
} Flow;

static double parameter(char **arguments, const char *name, double fallback) {
  size_t length = strlen(name);
  for (; *arguments; arguments++)
    if (!strncmp(*arguments, name, length) && (*arguments)[length] == '=') return atof(*arguments + length + 1);
  return fallback;
}

static double equilibrium(int i, Flow flow) {
  double cu = cx[i] * flow.ux + cy[i] * flow.uy;
  return weight[i] * flow.density * (1 + 3 * cu + 4.5 * cu * cu - 1.5 * (flow.ux * flow.ux + flow.uy * flow.uy));
}

static Flow moments(const double *f, double force) {
  double density = 0, jx = 0, jy = 0;
  for (int i = 0; i < 9; i++) density += f[i], jx += cx[i] * f[i], jy += cy[i] * f[i];
  return (Flow){density, jx / density + force / 2, jy / density};
}

int main(int count, char **arguments) {
  if (count < 4) return fprintf(stderr, "usage: lbm CASE N OUTPUT key=value...\n"), 2;
  const char *name = arguments[1];
  char **given = arguments + 4;
  int vortex = strstr(name, "taylor-green") != NULL, wave = !strcmp(name, "shear-wave");
  int walls = !strcmp(name, "poiseuille") || !strcmp(name, "couette") || !strcmp(name, "couette-startup");
  if (!vortex && !wave && !walls && strcmp(name, "uniform-acceleration"))
    return fprintf(stderr, "lbm has no case %s\n", name), 2;

  int ny = atoi(arguments[2]), nx = vortex ? ny : 1;
  double viscosity = parameter(given, "viscosity", 0.1), amplitude = parameter(given, "amplitude", 0);
  double height = parameter(given, "height", 1), bottom = parameter(given, "bottom", 0), dx = height / ny, k = 2 * pi;
  /* A channel is steady to round-off after 25 of its decay times. */
  double time = parameter(given, "time", 25 * height * height / (pi * pi * viscosity));
  long steps = (long)ceil(time * viscosity / ((parameter(given, "tau", 0.8) - 0.5) / 3 * dx * dx));
  double dt = time / steps, speed = dx / dt, tau = 0.5 + 3 * viscosity * dt / (dx * dx);
  double force = parameter(given, "acceleration", 0) * dt / speed, lid = parameter(given, "wallSpeed", 0) / speed;

  double *f = malloc(9 * sizeof *f * nx * ny), *next = malloc(9 * sizeof *f * nx * ny);
  if (!f || !next) return perror("lbm"), 1;
  for (int node = 0; node < nx * ny; node++) {
    double x = k * (node % nx + 0.5) * dx, y = k * (node / nx + 0.5) * dx;
    double ux = parameter(given, "driftX", 0) + amplitude * sin(y) * (vortex ? -cos(x) : 1);
    double uy = parameter(given, "driftY", 0) + (vortex ? amplitude * sin(x) * cos(y) : 0);
    double pressure = vortex ? -amplitude * amplitude / 4 * (cos(2 * x) + cos(2 * y)) : 0;
    Flow flow = {1 + 3 * pressure / (speed * speed), ux / speed - force / 2, uy / speed};
    for (int i = 0; i < 9; i++) f[9 * node + i] = equilibrium(i, flow);
  }

  for (long step = 0; step < steps; step++) {
    for (int node = 0; node < nx * ny; node++) {
      Flow flow = moments(f + 9 * node, force);
      for (int i = 0; i < 9; i++) {
        double cu = cx[i] * flow.ux + cy[i] * flow.uy, old = f[9 * node + i];
        double source = weight[i] * flow.density * force * (3 * (cx[i] - flow.ux) + 9 * cx[i] * cu);
        double value = old + (equilibrium(i, flow) - old) / tau + (1 - 0.5 / tau) * source;
        int row = node / nx + cy[i];
        if (walls && (row < 0 || row == ny))
          next[9 * node + opposite[i]] = value - (row == ny ? 6 * weight[i] * cx[i] * lid : 0);
        else
          next[9 * ((row + ny) % ny * nx + (node + cx[i] + nx) % nx) + i] = value;
      }
    }
    double *spare = f;
    f = next, next = spare;
  }

  FILE *output = fopen(arguments[3], "w");
  if (!output) return perror(arguments[3]), 1;
  fprintf(output, "x,y,u,v,p\n");
  for (int node = 0; node < nx * ny; node++) {
    Flow flow = moments(f + 9 * node, force);
    fprintf(output, "%.17g,%.17g,%.17g,%.17g,%.17g\n", (node % nx + 0.5) * dx, bottom + (node / nx + 0.5) * dx,
            flow.ux * speed, flow.uy * speed, (flow.density - 1) / 3 * speed * speed);
  }
  return fclose(output) != 0;
}
