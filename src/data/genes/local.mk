libbinstep_a_SOURCES += \
	src/data/genes/barcode.c src/data/genes/barcode.h src/data/genes/gene_id.c \
	src/data/genes/gene_id.h src/data/genes/gene_key.c src/data/genes/gene_key.h \
	src/data/genes/gene_map.c src/data/genes/gene_map.h src/data/genes/gene_table.c \
	src/data/genes/gene_table.h src/data/genes/lexicon.c src/data/genes/lexicon.h \
	src/data/genes/map_file.c src/data/genes/match.c src/data/genes/match.h \
	src/data/genes/matcher.c \
	src/data/genes/matcher.h src/data/genes/mutations.c src/data/genes/mutations.h \
	src/data/genes/name_pieces.c src/data/genes/name_pieces.h src/data/genes/node_genes.c \
	src/data/genes/node_genes.h src/data/genes/node_list.c src/data/genes/node_list.h \
	src/data/genes/node_name.c src/data/genes/node_name.h src/data/genes/pin_file.c \
	src/data/genes/pin_file.h src/data/genes/gene_search.c src/data/genes/gene_search.h \
	src/data/genes/suggest.c src/data/genes/suggest.h src/data/genes/switched.c \
	src/data/genes/switched.h src/data/genes/variant_effect.c src/data/genes/variant_effect.h \
	src/data/genes/variant_calls.c src/data/genes/variant_calls.h src/data/genes/vcf.c \
	src/data/genes/vcf.h
dist_pkgdata_DATA += data/lexicon.tsv
check_PROGRAMS += \
	tests/test_clinical tests/test_genes tests/test_lexicon tests/test_map_files \
	tests/test_mutations tests/test_pin_files
