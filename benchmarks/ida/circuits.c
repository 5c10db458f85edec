/* Times SUNDIALS IDA on the transistor amplifier and the ring modulator of the Bari test set.
 *
 *   circuits PROBLEM RTOL ATOL END
 *
 * prints the best time in seconds and then the final values, or "failed". IDA gets the equations
 * as they stand in the .dae files, a consistent start, an exact Jacobian and its dense solver. */
#include <ida/ida.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <time.h>

enum { MAX_SIZE = 15, MAX_JUNCTIONS = 4, REPETITIONS = 5 };

/* Both circuits are  mass y' + linear y + Σ spread[k] q(across[k]·y + bias[k] carrier) = source,
 * with the junction law  q(u) = saturation (exp(slope u) - 1). */
typedef struct {
  int size, junctions;
  double mass[MAX_SIZE][MAX_SIZE], linear[MAX_SIZE][MAX_SIZE];
  double across[MAX_JUNCTIONS][MAX_SIZE], spread[MAX_JUNCTIONS][MAX_SIZE], bias[MAX_JUNCTIONS];
  double saturation, slope;
  double start[MAX_SIZE], rate[MAX_SIZE];
  int (*residual)(double, N_Vector, N_Vector, N_Vector, void *);
} Circuit;

static const double Ub = 6, UF = 0.026, alpha = 0.99, beta = 1e-6, R0 = 1000, Rk = 9000;
static const double C1 = 1e-6, C2 = 2e-6, C3 = 3e-6, C4 = 4e-6, C5 = 5e-6;

/* The residuals are written out, since they are where IDA spends its evaluations. */
static int amplifier_residual(double t, N_Vector values, N_Vector rates, N_Vector out, void *data) {
  const double *y = N_VGetArrayPointer(values), *dy = N_VGetArrayPointer(rates);
  double *r = N_VGetArrayPointer(out);
  double q1 = beta * (exp((y[1] - y[2]) / UF) - 1), q2 = beta * (exp((y[4] - y[5]) / UF) - 1);
  r[0] = C1 * (dy[0] - dy[1]) + (y[0] - 0.1 * sin(200 * M_PI * t)) / R0;
  r[1] = C1 * (dy[1] - dy[0]) + (2 * y[1] - Ub) / Rk + (1 - alpha) * q1;
  r[2] = C2 * dy[2] + y[2] / Rk - q1;
  r[3] = C3 * (dy[3] - dy[4]) + (y[3] - Ub) / Rk + alpha * q1;
  r[4] = C3 * (dy[4] - dy[3]) + (2 * y[4] - Ub) / Rk + (1 - alpha) * q2;
  r[5] = C4 * dy[5] + y[5] / Rk - q2;
  r[6] = C5 * (dy[6] - dy[7]) + (y[6] - Ub) / Rk + alpha * q2;
  r[7] = C5 * (dy[7] - dy[6]) + y[7] / Rk;
  return !isfinite(q1 + q2);
}

static Circuit amplifier(void) {
  /* The initial rates follow from the derivatives of the node sums. */
  double y3 = -3 / (Rk * C2), y6 = -3 / (Rk * C4), g = beta / UF;
  double y2 = (20 * M_PI / R0 + (1 - alpha) * g * y3) / (1 / R0 + 2 / Rk + (1 - alpha) * g);
  double y5 = ((1 - alpha) * g * y6 - alpha * g * (y2 - y3)) / (3 / Rk + (1 - alpha) * g);
  double y8 = -alpha * g * (y5 - y6) * Rk / 2;
  return (Circuit){
      .size = 8, .junctions = 2, .saturation = beta, .slope = 1 / UF,
      .mass = {{C1, -C1}, {-C1, C1}, {[2] = C2}, {[3] = C3, -C3}, {[3] = -C3, C3}, {[5] = C4},
               {[6] = C5, -C5}, {[6] = -C5, C5}},
      .linear = {{1 / R0}, {[1] = 2 / Rk}, {[2] = 1 / Rk}, {[3] = 1 / Rk}, {[4] = 2 / Rk},
                 {[5] = 1 / Rk}, {[6] = 1 / Rk}, {[7] = 1 / Rk}},
      .across = {{[1] = 1, -1}, {[4] = 1, -1}},
      .spread = {{[1] = 1 - alpha, -1, alpha}, {[4] = 1 - alpha, -1, alpha}},
      .start = {0, 3, 3, 6, 3, 3, 6, 0}, .rate = {y2, y2, y3, y5, y5, y6, y8, y8},
      .residual = amplifier_residual};
}

static const double C = 1.6e-8, Cp = 1e-8, Lh = 4.45, Ls1 = 2e-3, Ls2 = 5e-4;
static const double R = 25000, Rp = 50, Rg1 = 36.3, Rg2 = 17.3, Ri = 50, Rc = 600;

static double carrier(double t) { return 2 * sin(20000 * M_PI * t); }

static int ring_residual(double t, N_Vector values, N_Vector rates, N_Vector out, void *data) {
  const Circuit *ring = data;
  const double *y = N_VGetArrayPointer(values), *dy = N_VGetArrayPointer(rates);
  double *r = N_VGetArrayPointer(out);
  double u = y[6] + carrier(t), Cs = ring->mass[2][2];
  double q1 = ring->saturation * (exp(ring->slope * (y[2] - y[4] - u)) - 1);
  double q2 = ring->saturation * (exp(ring->slope * (y[5] - y[3] - u)) - 1);
  double q3 = ring->saturation * (exp(ring->slope * (y[3] + y[4] + u)) - 1);
  double q4 = ring->saturation * (exp(ring->slope * (u - y[2] - y[5])) - 1);
  r[0] = C * dy[0] - y[7] + y[9] / 2 - y[10] / 2 - y[13] + y[0] / R;
  r[1] = C * dy[1] - y[8] + y[11] / 2 - y[12] / 2 - y[14] + y[1] / R;
  r[2] = Cs * dy[2] - y[9] + q1 - q4;
  r[3] = Cs * dy[3] + y[10] - q2 + q3;
  r[4] = Cs * dy[4] - y[11] - q1 + q3;
  r[5] = Cs * dy[5] + y[12] + q2 - q4;
  r[6] = Cp * dy[6] + y[6] / Rp - q1 - q2 + q3 + q4;
  r[7] = Lh * dy[7] + y[0];
  r[8] = Lh * dy[8] + y[1];
  r[9] = Ls2 * dy[9] - y[0] / 2 + y[2] + Rg2 * y[9];
  r[10] = Ls2 * dy[10] + y[0] / 2 - y[3] + Rg2 * y[10];
  r[11] = Ls2 * dy[11] - y[1] / 2 + y[4] + Rg2 * y[11];
  r[12] = Ls2 * dy[12] + y[1] / 2 - y[5] + Rg2 * y[12];
  r[13] = Ls1 * dy[13] + y[0] - 0.5 * sin(2000 * M_PI * t) + (Ri + Rg1) * y[13];
  r[14] = Ls1 * dy[14] + y[1] + (Rc + Rg1) * y[14];
  return !isfinite(q1 + q2 + q3 + q4);
}

static Circuit ring_modulator(double Cs) {
  Circuit ring = {
      .size = 15, .junctions = 4, .saturation = 40.67286402e-9, .slope = 17.7493332,
      .linear = {{1 / R, [7] = -1, [9] = 0.5, -0.5, [13] = -1},
                 {[1] = 1 / R, [8] = -1, [11] = 0.5, -0.5, [14] = -1},
                 {[9] = -1}, {[10] = 1}, {[11] = -1}, {[12] = 1}, {[6] = 1 / Rp}, {1}, {[1] = 1},
                 {-0.5, [2] = 1, [9] = Rg2}, {0.5, [3] = -1, [10] = Rg2},
                 {[1] = -0.5, [4] = 1, [11] = Rg2}, {[1] = 0.5, [5] = -1, [12] = Rg2},
                 {1, [13] = Ri + Rg1}, {[1] = 1, [14] = Rc + Rg1}},
      .across = {{[2] = 1, 0, -1, 0, -1}, {[3] = -1, 0, 1, -1}, {[3] = 1, 1, 0, 1},
                 {[2] = -1, 0, 0, -1, 1}},
      .bias = {-1, -1, 1, 1},
      .residual = ring_residual};
  double masses[] = {C, C, Cs, Cs, Cs, Cs, Cp, Lh, Lh, Ls2, Ls2, Ls2, Ls2, Ls1, Ls1};
  for (int i = 0; i < ring.size; i++) ring.mass[i][i] = masses[i];
  memcpy(ring.spread, ring.across, sizeof ring.across);
  return ring;
}

static int jacobian(double t, double shift, N_Vector values, N_Vector rates, N_Vector residuals,
                    SUNMatrix matrix, void *data, N_Vector work1, N_Vector work2, N_Vector work3) {
  const Circuit *c = data;
  const double *y = N_VGetArrayPointer(values);
  for (int i = 0; i < c->size; i++)
    for (int j = 0; j < c->size; j++)
      SM_ELEMENT_D(matrix, i, j) = shift * c->mass[i][j] + c->linear[i][j];
  for (int k = 0; k < c->junctions; k++) {
    double u = c->bias[k] == 0 ? 0 : c->bias[k] * carrier(t);
    for (int j = 0; j < c->size; j++) u += c->across[k][j] * y[j];
    double conductance = c->saturation * c->slope * exp(c->slope * u);
    for (int i = 0; i < c->size; i++)
      for (int j = 0; c->spread[k][i] != 0 && j < c->size; j++)
        SM_ELEMENT_D(matrix, i, j) += c->spread[k][i] * conductance * c->across[k][j];
  }
  return 0;
}

static double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

/* One run from the start; returns its time, or a negative number if IDA gave up. */
static double solve(Circuit *c, double rtol, double atol, double end, double *final) {
  SUNContext context;
  SUNContext_Create(NULL, &context);
  double rate[MAX_SIZE], reached;
  memcpy(final, c->start, sizeof c->start);
  memcpy(rate, c->rate, sizeof rate);
  N_Vector y = N_VMake_Serial(c->size, final, context), dy = N_VMake_Serial(c->size, rate, context);
  SUNMatrix matrix = SUNDenseMatrix(c->size, c->size, context);
  SUNLinearSolver solver = SUNLinSol_Dense(y, matrix, context);
  void *ida = IDACreate(context);
  IDASetErrFile(ida, NULL);
  IDAInit(ida, c->residual, 0, y, dy);
  IDASetUserData(ida, c);
  IDASStolerances(ida, rtol, atol);
  IDASetLinearSolver(ida, solver, matrix);
  IDASetJacFn(ida, jacobian);
  IDASetMaxNumSteps(ida, 20000000);
  IDASetMaxConvFails(ida, 100);
  IDASetMaxErrTestFails(ida, 100);
  IDASetStopTime(ida, end);
  double began = seconds_now();
  int status = IDASolve(ida, end, &reached, y, dy, IDA_NORMAL);
  double seconds = seconds_now() - began;
  IDAFree(&ida);
  SUNLinSolFree(solver);
  SUNMatDestroy(matrix);
  N_VDestroy(y);
  N_VDestroy(dy);
  SUNContext_Free(&context);
  return status < 0 ? -1 : seconds;
}

int main(int count, char **arguments) {
  if (count != 5) {
    fputs("usage: circuits amplifier|ring|ring-ode RTOL ATOL END\n", stderr);
    return 2;
  }
  Circuit circuit = strcmp(arguments[1], "amplifier") == 0 ? amplifier()
                    : ring_modulator(strcmp(arguments[1], "ring") == 0 ? 0 : 2e-12);
  double best = INFINITY, spent = 0, final[MAX_SIZE];
  for (int run = 0; run < REPETITIONS && spent < 1; run++) {
    double seconds =
        solve(&circuit, atof(arguments[2]), atof(arguments[3]), atof(arguments[4]), final);
    if (seconds < 0) {
      puts("failed");
      return 0;
    }
    best = fmin(best, seconds);
    spent += seconds;
  }
  printf("%.6g", best);
  for (int i = 0; i < circuit.size; i++) printf(" %.17g", final[i]);
  puts("");
  return 0;
}
