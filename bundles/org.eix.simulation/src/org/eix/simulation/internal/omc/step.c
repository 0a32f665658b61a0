/*
 * The integrator's step in a co-simulation unit. OpenModelica's own looks for events only where the master's step
 * ends, so a thermostat switches that much too late. This one stops at each event. It also takes the Jacobian by
 * groups of independent columns, where OpenModelica's evaluates the model once for each state.
 */
#ifdef WITH_SUNDIALS
#include <float.h>
#include <sunmatrix/sunmatrix_dense.h>

#define EIX_MAX_STEPS 1000000

static SPARSE_PATTERN *eixPattern(DATA *data) {
  return data->simulationInfo->analyticJacobians[data->callback->INDEX_JAC_A].sparsePattern;
}

static int eixIndicators(realtype time, N_Vector y, realtype *indicators, void *user) {
  CVODE_SOLVER *solver = (CVODE_SOLVER *)user;
  DATA *data = solver->simData->data;
  threadData_t *threadData = solver->simData->threadData;
  volatile int failed = 1;
  data->localData[0]->timeValue = time;
  memcpy(data->localData[0]->realVars, NV_DATA_S(y), solver->N * sizeof(realtype));
  MMC_TRY_INTERNAL(simulationJumpBuffer)
  /* The equations that omc lists for the indicators lack some of the variables that follow from the states. */
  data->callback->functionODE(data, threadData);
  data->callback->function_ZeroCrossingsEquations(data, threadData);
  data->callback->function_ZeroCrossings(data, threadData, indicators);
  failed = 0;
  MMC_CATCH_INTERNAL(simulationJumpBuffer)
  return failed;
}

int cvodeRightHandSideODEFunction(realtype time, N_Vector y, N_Vector slope, void *user);

static int eixJacobian(realtype time, N_Vector y, N_Vector slope, SUNMatrix jacobian, void *user,
                       N_Vector moved, N_Vector movedSlope, N_Vector unused) {
  CVODE_SOLVER *solver = (CVODE_SOLVER *)user;
  DATA *data = solver->simData->data;
  const SPARSE_PATTERN *pattern = eixPattern(data);
  unsigned int colour, entry;
  long column;
  for (colour = 1; colour <= pattern->maxColors; colour++) {
    for (column = 0; column < solver->N; column++) {
      double size = fmax(fabs(NV_Ith_S(y, column)), fabs(data->modelData->realVarsData[column].attribute.nominal));
      NV_Ith_S(moved, column) =
          NV_Ith_S(y, column) + (pattern->colorCols[column] == colour ? sqrt(DBL_EPSILON) * size : 0);
    }
    if (cvodeRightHandSideODEFunction(time, moved, movedSlope, user) != 0) return 1;
    for (column = 0; column < solver->N; column++) {
      double change = NV_Ith_S(moved, column) - NV_Ith_S(y, column);
      for (entry = pattern->leadindex[column]; change != 0 && entry < pattern->leadindex[column + 1]; entry++) {
        unsigned int row = pattern->index[entry];
        SM_ELEMENT_D(jacobian, row, column) = (NV_Ith_S(movedSlope, row) - NV_Ith_S(slope, row)) / change;
      }
    }
  }
  return 0;
}

static void eixSetUp(DATA *data, CVODE_SOLVER *solver) {
  setZCtol(data->simulationInfo->tolerance);
  CVodeSetMaxNumSteps(solver->cvode_mem, EIX_MAX_STEPS);
  CVodeRootInit(solver->cvode_mem, NUMBER_OF_EVENT_INDICATORS, eixIndicators);
  if (eixPattern(data)) CVodeSetJacFn(solver->cvode_mem, eixJacobian);
  solver->isInitialized = TRUE;
}

/* Whether a new input has switched a relation or reset a state since the last step. */
static int eixHasJumped(ModelInstance *comp, CVODE_SOLVER *solver, double time) {
  long i;
  for (i = 0; i < NUMBER_OF_EVENT_INDICATORS; i++) {
    if (comp->event_indicators[i] * comp->event_indicators_prev[i] < 0) return 1;
  }
  return CVodeGetDky(solver->cvode_mem, time, 0, solver->y_linSol) != CV_SUCCESS ||
         memcmp(NV_DATA_S(solver->y_linSol), NV_DATA_S(solver->y), solver->N * sizeof(realtype)) != 0;
}

/* Integrates the states up to the end, or moves the end back to the first event. Negative if it fails. */
static int eixStep(ModelInstance *comp, double *end, double *states) {
  CVODE_SOLVER *solver = (CVODE_SOLVER *)comp->solverInfo->solverData;
  double time = comp->fmuData->localData[0]->timeValue;
  MemPoolState pool = omc_util_get_pool_state();
  int outcome = 0, starts = !solver->isInitialized;
  setThreadData(comp);
  N_VSetArrayPointer(states, solver->y);
  if (starts) eixSetUp(comp->fmuData, solver);
  if (starts || comp->solverInfo->didEventStep || eixHasJumped(comp, solver, time)) {
    CVodeReInit(solver->cvode_mem, time, solver->y);
  }
  /* CVODE refuses a step that rounding swallows. */
  if (*end - time > 100 * DBL_EPSILON * fabs(time)) {
    CVodeSetStopTime(solver->cvode_mem, *end);
    outcome = CVode(solver->cvode_mem, *end, solver->y, &time, CV_NORMAL);
    if (outcome == CV_ROOT_RETURN) *end = time;
  }
  /* The caller goes on from the variables as they were last evaluated. */
  if (outcome >= 0 && cvodeRightHandSideODEFunction(*end, solver->y, solver->y_linSol, solver) != 0) outcome = -1;
  omc_util_restore_pool_state(pool);
  resetThreadData(comp);
  if (outcome < 0) {
    FILTERED_LOG(comp, fmi2Fatal, LOG_STATUSFATAL, "fmi2DoStep: the integration fails at time %.9g s", time)
  }
  return outcome;
}
#endif
