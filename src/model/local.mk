libbinstep_a_SOURCES += \
	src/model/bdd.c src/model/bdd.h src/model/edit.c src/model/edit.h src/model/edit_kind.h \
	src/model/formula.c src/model/formula.h src/model/formula_apply.c src/model/formula_apply.h \
	src/model/formula_token.c src/model/formula_token.h src/model/graph.c src/model/graph.h \
	src/model/meaning.c src/model/meaning.h src/model/minimize.c src/model/minimize.h \
	src/model/model.c src/model/model.h src/model/regulation.c src/model/regulation.h \
	src/model/rewrite.c src/model/rewrite.h src/model/rule.c src/model/rule.h \
	src/model/rule_text.c src/model/rule_text.h src/model/writer.c src/model/writer.h \
	src/model/formats/aeon.c src/model/formats/and_gates.c src/model/formats/annotation.c \
	src/model/formats/attributes.c src/model/formats/attributes.h src/model/formats/bits.c \
	src/model/formats/bits.h src/model/formats/bnet.c src/model/formats/bnet_write.c \
	src/model/formats/booleannet.c src/model/formats/builder.c src/model/formats/builder.h \
	src/model/formats/definitions.c src/model/formats/definitions.h \
	src/model/formats/edge_table.c src/model/formats/finish.c src/model/formats/refuse.c \
	src/model/formats/format.c src/model/formats/format.h src/model/formats/ginsim.c \
	src/model/formats/ginsim.h src/model/formats/ginsim_rules.c src/model/formats/maboss.c \
	src/model/formats/maboss.h src/model/formats/maboss_config.c \
	src/model/formats/maboss_write.c src/model/formats/maboss_write.h \
	src/model/formats/mathml.c src/model/formats/qual.c src/model/formats/qual.h \
	src/model/formats/relations.c src/model/formats/relations.h src/model/formats/sbml.c \
	src/model/formats/sbml_revise.c src/model/formats/sbml_transition.c \
	src/model/formats/sbml_tree.c src/model/formats/sbml_tree.h src/model/formats/sbml_write.c \
	src/model/formats/sbml_write.h src/model/formats/sif.c src/model/formats/sif_write.c \
	src/model/formats/formats.c src/model/formats/written_rules.c src/model/formats/written_rules.h \
	src/model/formats/writers.h
check_PROGRAMS += \
	tests/test_convert tests/test_minimize tests/test_model_edits tests/test_model_formats \
	tests/test_model_limits tests/test_model_writers tests/test_models
tests_test_models_SOURCES = tests/test_models.c tests/model_checks.h
tests_test_convert_SOURCES = tests/test_convert.c tests/edit_checks.h
