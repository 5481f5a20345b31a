AM_CPPFLAGS = -I$(srcdir)/src -DPKGDATADIR='"$(pkgdatadir)"' $(XML_CFLAGS) $(ARCHIVE_CFLAGS) \
	$(GSL_CFLAGS) $(CMOCKA_CFLAGS) $(NCURSES_CFLAGS)
WARNINGS = -Wall -Wextra
AM_CFLAGS = -std=c11 $(WARNINGS)
BINSTEP_LIBS = libbinstep.a $(NCURSES_LIBS) $(XML_LIBS) $(ARCHIVE_LIBS) $(GSL_LIBS) $(GLPK_LIBS)

bin_PROGRAMS = binstep
binstep_SOURCES = src/cli/main.c
binstep_LDADD = $(BINSTEP_LIBS)
binstep_DEPENDENCIES = libbinstep.a

# Everything but main(), so that the tests can link it.
noinst_LIBRARIES = libbinstep.a
libbinstep_a_SOURCES =
check_PROGRAMS =
dist_pkgdata_DATA =
EXTRA_DIST = bootstrap man/update-keys.sh src/README tests/README tests/exports.sh tests/fixtures \
	tests/fuzz/run.sh tests/layers.sh tests/manual.sh tests/musl.sh tests/page tests/page.sh \
	tests/released tests/released.sh tests/screens

# Each part lists its own sources and tests. An optional library sits behind one header, with a
# twin that says what is missing.
include src/base/local.mk
include src/model/local.mk
include src/data/local.mk
include src/data/tables/local.mk
include src/data/genes/local.mk
include src/method/local.mk
include src/method/audit/local.mk
include src/sim/local.mk
include src/session/local.mk
include src/draw/local.mk
include src/draw/picture/local.mk
include src/export/local.mk
include src/tui/local.mk
include src/cli/local.mk

examplesdir = $(pkgdatadir)/examples
dist_examples_DATA = \
	data/examples/breast-cancer.sbml data/examples/breast-cancer.tsv \
	data/examples/chain.bnet data/examples/chain.tsv data/examples/pair-cohort.tsv \
	data/examples/pair.bnet data/examples/pair.tsv \
	data/examples/oscillator.sbml data/examples/oscillator.tsv data/examples/patient.tsv \
	data/examples/toy.sbml data/examples/toy.tsv
lessonsdir = $(pkgdatadir)/lessons
dist_lessons_DATA = \
	data/lessons/1-initialization.lesson data/lessons/2-forward.lesson \
	data/lessons/3-backward.lesson data/lessons/4-harmonization.lesson \
	data/lessons/5-test.lesson data/lessons/6-toy.lesson data/lessons/7-oscillator.lesson \
	data/lessons/8-patient.lesson data/lessons/9-scaling.lesson data/lessons/10-matching.lesson \
	data/lessons/11-belief.lesson data/lessons/12-audit.lesson \
	data/lessons/13-biomarker.lesson data/lessons/stain.bnet data/lessons/stain.tsv data/lessons/backward.bnet \
	data/lessons/chain.bnet data/lessons/cohort.tsv data/lessons/confusion.bnet \
	data/lessons/counts.tsv data/lessons/figures.tsv data/lessons/forward.bnet \
	data/lessons/names.bnet data/lessons/planted.bnet data/lessons/symbols.tsv

dist_man_MANS = man/binstep.1 man/binstep-formats.5 man/binstep-method.7
completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = data/completion/binstep

# Tests. Each program is built from the source file of its name.
check_LIBRARIES = tests/libsupport.a
tests_libsupport_a_SOURCES = tests/capped.h tests/driver.c tests/driver.h tests/process.c tests/process.h \
	tests/reading.c tests/reading.h tests/support.c tests/support.h
LDADD = tests/libsupport.a $(BINSTEP_LIBS) $(CMOCKA_LIBS)
TESTS = $(check_PROGRAMS) tests/manual.sh tests/exports.sh tests/layers.sh tests/page.sh \
	tests/released.sh
AM_TESTS_ENVIRONMENT = export BINSTEP='$(abs_builddir)/binstep' BINSTEP_SOURCE='$(abs_srcdir)' \
	BINSTEP_DATA='$(abs_srcdir)/data';

EXTRA_PROGRAMS = tests/fuzz/targets
tests_fuzz_targets_SOURCES = tests/fuzz/fuzz.h tests/fuzz/genes.c tests/fuzz/models.c \
	tests/fuzz/sessions.c tests/fuzz/tables.c tests/fuzz/targets.c
tests_fuzz_targets_LDFLAGS = -fsanitize=fuzzer
CLEANFILES = $(EXTRA_PROGRAMS)

include tests/bench/local.mk

# Rewrites the list of keys in the manual from the table of actions.
keys: binstep$(EXEEXT)
	BINSTEP='$(abs_builddir)/binstep' $(srcdir)/man/update-keys.sh $(srcdir)/man/binstep.1

.PHONY: keys
