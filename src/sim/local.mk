libbinstep_a_SOURCES += \
	src/sim/experiment.c src/sim/experiment.h src/sim/numerics.h src/sim/ode.c src/sim/ode.h \
	src/sim/robustness.c src/sim/robustness.h src/sim/simulate.c src/sim/simulate.h \
	src/sim/steady.c src/sim/steady.h src/sim/validate.c src/sim/validate.h

if HAVE_GSL
libbinstep_a_SOURCES += src/sim/numerics.c
check_PROGRAMS += tests/test_simulation
else
libbinstep_a_SOURCES += src/sim/numerics_absent.c
endif
