libbinstep_a_SOURCES += \
	src/data/activity.c src/data/activity.h src/data/biomarkers.c src/data/biomarkers.h \
	src/data/clinical.c src/data/clinical.h src/data/cohort.c src/data/cohort.h \
	src/data/components.c src/data/components.h src/data/expression.c src/data/expression.h \
	src/data/libraries.c src/data/libraries.h src/data/pooling.c src/data/pooling.h \
	src/data/scale.c src/data/scale.h src/data/score_file.c src/data/score_file.h \
	src/data/scores.c src/data/scores.h src/data/series.c src/data/series.h src/data/split.c \
	src/data/split.h src/data/units.c src/data/units.h
