libbinstep_a_SOURCES += \
	src/method/answer.c src/method/auto_choices.c src/method/auto_choices.h \
	src/method/belief/belief.c src/method/belief/calibration.c src/method/belief/calibration.h \
	src/method/belief/factor.c src/method/belief/factor.h \
	src/method/belief/learn.c src/method/belief/learn.h src/method/belief/network.c \
	src/method/belief/network.h src/method/belief/contributions.c src/method/belief/contributions.h \
	src/method/causes.c src/method/causes.h src/method/clauses.c src/method/clauses.h \
	src/method/cost.c src/method/cost.h src/method/stepminer.c src/method/evidence.h \
	src/method/explain.c src/method/explain.h src/method/fit.c src/method/fit.h \
	src/method/fit_seed.c \
	src/method/fit_seed.h src/method/basc.c src/method/method.h src/method/methods.c \
	src/method/methods.h src/method/paper.c src/method/profile.c src/method/profile.h \
	src/method/propagate.c src/method/propagate.h src/method/repair.c src/method/repair.h \
	src/method/sensitivity.c src/method/sensitivity.h src/method/shortfall.c \
	src/method/solver.h src/method/steps.c \
	src/method/steps.h src/method/simple_thresholds.c src/method/sweeps.c src/method/sweeps.h \
	src/method/threshold.c src/method/threshold.h src/method/trace.c src/method/trace.h
check_PROGRAMS += \
	tests/test_accuracy tests/test_belief tests/test_confidence tests/test_jumps \
	tests/test_libraries tests/test_method tests/test_scaling tests/test_scores \
	tests/test_split
tests_test_belief_SOURCES = tests/test_belief.c tests/solving.c tests/solving.h
tests_test_jumps_SOURCES = tests/test_jumps.c tests/solving.c tests/solving.h
tests_test_split_SOURCES = tests/test_split.c tests/solving.c tests/solving.h

if HAVE_GLPK
libbinstep_a_SOURCES += src/method/solver.c
check_PROGRAMS += tests/test_fit tests/test_steady
else
libbinstep_a_SOURCES += src/method/solver_absent.c
endif
