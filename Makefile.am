AM_CPPFLAGS = -I$(srcdir)/src -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE \
	-DPKGDATADIR='"$(pkgdatadir)"' $(XML_CFLAGS) $(ARCHIVE_CFLAGS) $(GSL_CFLAGS) $(CMOCKA_CFLAGS) \
	$(NCURSES_CFLAGS)
WARNINGS = -Wall -Wextra
AM_CFLAGS = -std=c11 $(WARNINGS)
BINSTEP_LIBS = libbinstep.a $(NCURSES_LIBS) $(XML_LIBS) $(ARCHIVE_LIBS) $(GSL_LIBS) $(GLPK_LIBS)

bin_PROGRAMS = binstep
binstep_SOURCES = src/cli/main.c
binstep_LDADD = $(BINSTEP_LIBS)
binstep_DEPENDENCIES = libbinstep.a

# Everything but main(), so that the tests can link it.
noinst_LIBRARIES = libbinstep.a
libbinstep_a_SOURCES = \
	src/base/bounds.h src/base/cells.c src/base/cells.h src/base/checksum.c \
	src/base/checksum.h src/base/decode.c src/base/decode.h src/base/error.c src/base/error.h \
	src/base/index.c src/base/index.h src/base/input.c src/base/input.h src/base/memory.c \
	src/base/memory.h src/base/option.c src/base/option.h src/base/output.c src/base/output.h \
	src/base/path.c src/base/path.h src/base/progress.c src/base/progress.h \
	src/base/resource.c src/base/resource.h src/base/similar.c src/base/similar.h \
	src/base/source.c src/base/source.h src/base/text.c src/base/text.h src/base/unpack.h \
	src/base/utf8.c src/base/utf8.h src/base/worker.c src/base/worker.h src/base/xml.c \
	src/base/xml.h \
	src/model/annotation.c src/model/bdd.c src/model/bdd.h src/model/bnet.c \
	src/model/builder.c src/model/builder.h src/model/describe.c src/model/graph.c \
	src/model/graph.h src/model/mathml.c src/model/meaning.c src/model/meaning.h \
	src/model/model.c src/model/model.h src/model/qual.c src/model/qual.h src/model/rule.c \
	src/model/rule.h src/model/sbml.c src/model/sbml_write.c src/model/sif.c \
	src/data/decimal.c src/data/decimal.h src/data/envelope.c src/data/envelope.h \
	src/data/expression.c src/data/expression.h src/data/gene_key.c src/data/gene_key.h \
	src/data/gene_map.c src/data/gene_map.h src/data/gene_table.c src/data/gene_table.h \
	src/data/header.c src/data/heading.c src/data/heading.h src/data/layout.h \
	src/data/matcher.c src/data/matcher.h src/data/number.c src/data/number.h \
	src/data/preview.c src/data/preview.h src/data/record.c src/data/record.h \
	src/data/roles.c src/data/scale.c src/data/scale.h \
	src/data/sheet.c src/data/sheet.h src/data/suggest.c src/data/suggest.h src/data/table.c \
	src/data/table.h src/data/xlsx.c src/data/xlsx.h \
	src/method/chain.c src/method/chain.h src/method/clauses.c src/method/clauses.h \
	src/method/cost.c src/method/cost.h src/method/evidence.h src/method/explain.c \
	src/method/explain.h src/method/fit.c src/method/fit.h src/method/fit_search.c \
	src/method/fit_search.h src/method/profile.c src/method/profile.h src/method/propagate.c \
	src/method/propagate.h src/method/repair.c src/method/repair.h src/method/sensitivity.c \
	src/method/sensitivity.h src/method/solver.h src/method/statistics.c \
	src/method/statistics.h src/method/steps.c src/method/steps.h src/method/threshold.c \
	src/method/threshold.h src/method/trace.c src/method/trace.h \
	src/sim/experiment.c src/sim/experiment.h src/sim/numerics.h src/sim/ode.c src/sim/ode.h \
	src/sim/robustness.c src/sim/robustness.h src/sim/simulate.c src/sim/simulate.h \
	src/sim/steady.c src/sim/steady.h src/sim/validate.c src/sim/validate.h \
	src/session/export.c src/session/export.h src/session/file.c src/session/file.h \
	src/session/history.c src/session/history.h src/session/pins.c src/session/pins.h \
	src/session/recovery.c src/session/recovery.h src/session/reference.c \
	src/session/reference.h src/session/report.c src/session/session.c src/session/session.h \
	src/session/settings.c src/session/settings.h src/session/solution.c \
	src/session/solution.h src/session/study.c src/session/study.h \
	src/tui/actions.c src/tui/actions.h src/tui/app.c src/tui/app.h src/tui/arrange.c \
	src/tui/arrange.h src/tui/canvas.c src/tui/canvas.h src/tui/change.c src/tui/change.h \
	src/tui/cursor.c src/tui/cursor.h src/tui/details.c src/tui/diagram.c src/tui/diagram.h \
	src/tui/dispatch.c src/tui/frame.c src/tui/key.h src/tui/lesson.c src/tui/lesson.h \
	src/tui/loop.c src/tui/loop.h src/tui/moving.c src/tui/moving.h src/tui/placement.c \
	src/tui/placement.h src/tui/predict.c src/tui/predict.h src/tui/prompt.c src/tui/prompt.h \
	src/tui/saving.c src/tui/saving.h src/tui/screen.c src/tui/screen.h src/tui/terminal.c \
	src/tui/terminal.h src/tui/tutorial.c src/tui/tutorial.h src/tui/view_compare.c \
	src/tui/view_decisions.c src/tui/view_export.c src/tui/view_focus.c src/tui/view_genes.c \
	src/tui/view_graph.c src/tui/view_help.c src/tui/view_inputs.c src/tui/view_matching.c \
	src/tui/view_methods.c src/tui/view_picker.c src/tui/view_problems.c \
	src/tui/view_repairs.c src/tui/view_samples.c src/tui/view_sensitivity.c \
	src/tui/view_settings.c src/tui/view_start.c src/tui/view_table.c src/tui/view_why.c \
	src/tui/views.h src/tui/wiring.c src/tui/wiring.h \
	src/cli/command.h src/cli/inputs.c src/cli/interface.c src/cli/models.c src/cli/options.c \
	src/cli/options.h src/cli/samples.c

check_PROGRAMS = \
	tests/test_base tests/test_commands tests/test_corpus tests/test_diagram tests/test_input \
	tests/test_limits tests/test_method tests/test_models tests/test_random_keys \
	tests/test_scaling tests/test_screens tests/test_session tests/test_tables \
	tests/test_terminal tests/test_walks

# An optional library sits behind one header, with a twin that says what is missing.
if HAVE_ARCHIVE
libbinstep_a_SOURCES += src/base/unpack.c
check_PROGRAMS += tests/test_packed
else
libbinstep_a_SOURCES += src/base/unpack_absent.c
endif
if HAVE_GLPK
libbinstep_a_SOURCES += src/method/solver.c
check_PROGRAMS += tests/test_fit tests/test_steady
else
libbinstep_a_SOURCES += src/method/solver_absent.c
endif
if HAVE_GSL
libbinstep_a_SOURCES += src/sim/numerics.c
check_PROGRAMS += tests/test_simulation
else
libbinstep_a_SOURCES += src/sim/numerics_absent.c
endif

examplesdir = $(pkgdatadir)/examples
dist_examples_DATA = \
	data/examples/breast-cancer.sbml data/examples/breast-cancer.tsv \
	data/examples/oscillator.sbml data/examples/oscillator.tsv data/examples/patient.tsv \
	data/examples/toy.sbml data/examples/toy.tsv
lessonsdir = $(pkgdatadir)/lessons
dist_lessons_DATA = \
	data/lessons/1-initialization.lesson data/lessons/2-forward.lesson \
	data/lessons/3-backward.lesson data/lessons/4-harmonization.lesson \
	data/lessons/5-test.lesson data/lessons/6-toy.lesson data/lessons/7-oscillator.lesson \
	data/lessons/8-patient.lesson data/lessons/backward.bnet data/lessons/confusion.bnet \
	data/lessons/figures.tsv data/lessons/forward.bnet

dist_man_MANS = man/binstep.1 man/binstep-formats.5 man/binstep-method.7
completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = data/completion/binstep

# Tests. Each program is built from the source file of its name.
check_LIBRARIES = tests/libsupport.a
tests_libsupport_a_SOURCES = tests/driver.c tests/driver.h tests/process.c tests/process.h \
	tests/support.c tests/support.h
LDADD = tests/libsupport.a $(BINSTEP_LIBS) $(CMOCKA_LIBS)
TESTS = $(check_PROGRAMS) tests/manual.sh tests/exports.sh tests/layers.sh
AM_TESTS_ENVIRONMENT = export BINSTEP='$(abs_builddir)/binstep' BINSTEP_SOURCE='$(abs_srcdir)';

EXTRA_PROGRAMS = tests/bench/bench tests/fuzz/targets
tests_fuzz_targets_LDFLAGS = -fsanitize=fuzzer
CLEANFILES = $(EXTRA_PROGRAMS)

bench: binstep$(EXEEXT) tests/libsupport.a tests/bench/bench$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) tests/bench/bench$(EXEEXT)

accuracy: binstep$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) $(srcdir)/tests/bench/accuracy.sh

# Rewrites the list of keys in the manual from the table of actions.
keys: binstep$(EXEEXT)
	BINSTEP='$(abs_builddir)/binstep' $(srcdir)/man/update-keys.sh $(srcdir)/man/binstep.1

.PHONY: accuracy bench keys

EXTRA_DIST = bootstrap man/update-keys.sh src/README tests/README \
	tests/bench/accuracy.sh tests/exports.sh tests/fixtures tests/fuzz/run.sh tests/layers.sh \
	tests/manual.sh tests/screens
