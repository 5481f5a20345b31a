#include "data/tables/folder.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "base/words.h"

/* Where a folder has files of these kinds, the first kind is read: genes before transcripts. */
static const char *const quantifiers[] = {
    "rna_seq.augmented_star_gene_counts.tsv",
    "rna_seq.star_gene_counts.tsv",
    "quant.genes.sf",
    "rsem.genes.normalized_results",
    "genes.results",
    "genes.fpkm_tracking",
    "gene_abund.tab",
    "ReadsPerGene.out.tab",
    "htseq.counts",
    "FPKM.txt",
    "FPKM-UQ.txt",
    "quant.sf",
    "abundance.tsv",
    "isoforms.results",
};

/* These are about the samples, or about how they were made. */
#define COMPANION_NAMES                                                                            \
    "manifest|annotations|readme|license|md5sum|md5sums|checksums|samplesheet|metadata|filelist|"  \
    "flendist|ambiginfo|sjout|logout|logfinalout|logprogressout|desktopini|thumbsdb"
#define COMPANION_ENDINGS                                                                          \
    "json|log|err|md|md5|summary|parcel|html|xml|yaml|yml|pdf|png|jpg|svg|sh|r|py|bam|bai|"        \
    "sam|cram|bw|bigwig|fastq|fq|fa|fasta|gtf|gff|gff3|bin|ctab|bnet|"                             \
    "sbml|sif|binstep|dot|cfg|bnd|lesson"
#define COMPANION_FOLDERS "logs|log|aux_info|libParams|__MACOSX|multiqc_data"

size_t unpacked_length(const char *name)
{
    const char *dot = strrchr(name, '.');
    return dot && dot > name && is_one_of(dot + 1, "gz|bz2|xz|zst|zip") ? (size_t)(dot - name)
                                                                        : strlen(name);
}

static int quantifier_rank(const char *name)
{
    size_t length = unpacked_length(name);
    for (int rank = 0; rank < COUNT_OF(quantifiers); rank++) {
        size_t ending = strlen(quantifiers[rank]);
        if (length >= ending && strncmp(name + length - ending, quantifiers[rank], ending) == 0)
            return rank;
    }
    return COUNT_OF(quantifiers);
}

const char *quantifier_ending(const char *name)
{
    int rank = quantifier_rank(name);
    return rank < COUNT_OF(quantifiers) ? quantifiers[rank] : NULL;
}

static bool is_companion(const char *name)
{
    struct words words;
    char *plain = xstrndup(name, unpacked_length(name));
    const char *dot = strrchr(plain, '.');
    words_split(&words, plain);
    /* A spreadsheet that has a file open keeps a lock named "~$..." beside it. */
    bool found = words_hold(&words, COMPANION_NAMES, NULL) || starts_with(name, "~$") ||
                 ends_with(name, "~") || (dot && is_one_of(dot + 1, COMPANION_ENDINGS));
    free(plain);
    return found && !quantifier_ending(name);
}

static bool note_sheet(struct file_list *listing, const char *path)
{
    bool is_sheet = starts_with(path_name(path), "gdc_sample_sheet") && path_is_file(path);
    if (is_sheet)
        strings_add(&listing->sheets, path);
    return is_sheet;
}

struct folder_walk {
    const char *root;
    struct file_list *listing;
    struct strings files;   /* found so far */
    struct strings folders; /* still to be looked in */
    int entries;
    struct error *error;
};

static bool look_in(struct folder_walk *search, const char *folder, struct strings *deeper)
{
    struct strings names = {0};
    if (!path_list(folder, &names))
        return failure_at(search->error, folder, 0, "cannot read: %s; check its permissions",
                          strerror(errno));
    search->entries += names.count;
    for (int i = 0; i < names.count && search->entries <= LIMIT_FOLDER_ENTRIES; i++) {
        const char *name = names.items[i];
        char *path = string_format("%s%s%s", folder, ends_with(folder, "/") ? "" : "/", name);
        if (path_is_folder(path)) {
            if (!is_one_of(name, COMPANION_FOLDERS))
                strings_add(deeper, path);
        } else if (is_companion(name) || (path_exists(path) && !path_is_file(path))) {
            strings_add(&search->listing->companions, name);
            note_sheet(search->listing, path);
        } else {
            strings_add(&search->files, path);
        }
        free(path);
    }
    strings_free(&names);
    return search->entries <= LIMIT_FOLDER_ENTRIES ||
           failure_at(search->error, search->root, 0,
                      "is past the limit of %d files and folders; name one that holds only the "
                      "samples",
                      LIMIT_FOLDER_ENTRIES);
}

/* Level by level, so that the limit on depth also ends a loop of links. */
static bool search_levels(struct folder_walk *search)
{
    bool ok = true;
    strings_add(&search->folders, search->root);
    for (int depth = 0; ok && search->folders.count > 0; depth++) {
        struct strings deeper = {0};
        if (depth > LIMIT_FOLDER_DEPTH)
            ok = failure_at(search->error, search->root, 0,
                            "is past the limit of %d levels of folders; name one that holds only "
                            "the samples",
                            LIMIT_FOLDER_DEPTH);
        for (int i = 0; ok && i < search->folders.count; i++)
            ok = look_in(search, search->folders.items[i], &deeper);
        strings_free(&search->folders);
        search->folders = deeper;
    }
    strings_free(&search->folders);
    return ok;
}

/* Only a glance, which must not count as reading: the next run may replace such a file. */
static bool starts_like_a_result(const char *path)
{
    static const char *const headers[] = {"node\t",
                                          "node,",
                                          "sample\treference\t",
                                          "sample\tnode\t",
                                          "round\tphase\t",
                                          "source\ttarget\t",
                                          "parameter\tsetting\t"};
    char start[32] = "";
    FILE *file = quantifier_ending(path_name(path)) ? NULL : fopen(path, "r");
    bool is_read = file && fgets(start, sizeof start, file), found = false;
    if (file)
        fclose(file);
    for (int i = 0; is_read && i < COUNT_OF(headers); i++)
        found |= starts_with(start, headers[i]);
    return found;
}

/* binstep's own tables may have been written among the samples. Where every file starts as they
 * do, that is only the samples' heading. */
static void pass_over_results(struct folder_walk *search)
{
    struct strings samples = {0}, results = {0};
    for (int i = 0; i < search->files.count; i++) {
        const char *path = search->files.items[i];
        if (starts_like_a_result(path))
            strings_add(&results, path_name(path));
        else
            strings_add(&samples, path);
    }
    if (samples.count > 0) {
        SWAP(struct strings, samples, search->files);
        strings_extend(&search->listing->results, &results);
    }
    strings_free(&samples);
    strings_free(&results);
}

static bool keep_one_kind(const struct folder_walk *search)
{
    const struct strings *files = &search->files;
    int best = COUNT_OF(quantifiers);
    for (int i = 0; i < files->count; i++) {
        const char *name = path_name(files->items[i]);
        if (find_folded(name, "matrix.mtx"))
            return failure_at(search->error, search->root, 0,
                              "holds a sparse matrix (10x, Matrix Market); load it with Seurat or "
                              "scanpy, and write the cells or clusters that you need as a table");
        best = MIN(best, quantifier_rank(name));
    }
    for (int i = 0; i < files->count; i++) {
        const char *name = path_name(files->items[i]);
        if (quantifier_rank(name) == best)
            strings_add(&search->listing->paths, files->items[i]);
        else
            strings_add(&search->listing->rivals, name);
    }
    return files->count > 0 ||
           failure_at(search->error, search->root, 0,
                      "is a folder without tables; give one that holds a file for each sample");
}

static bool add_path(struct file_list *listing, const char *path, bool is_alone,
                     struct error *error)
{
    if (!path_is_folder(path)) { /* A pattern of the shell brings the manifest too. */
        bool is_passed_over = !is_alone && path_is_file(path) && is_companion(path_name(path));
        if (!is_passed_over || !note_sheet(listing, path))
            strings_add(is_passed_over ? &listing->rivals : &listing->paths, path);
        return true;
    }
    struct folder_walk search = {path, listing, .error = error};
    listing->has_folder = true;
    bool ok = search_levels(&search);
    pass_over_results(&search);
    ok = ok && keep_one_kind(&search);
    strings_free(&search.files);
    return ok;
}

bool file_list_fill(struct file_list *listing, const char *path, const struct strings *more_paths,
                    struct error *error)
{
    int more = more_paths ? more_paths->count : 0;
    bool ok = add_path(listing, path, more == 0, error);
    for (int i = 0; ok && i < more; i++)
        ok = add_path(listing, more_paths->items[i], false, error);
    return ok && (listing->paths.count > 0 ||
                  failure_at(error, path, 0,
                             "is no table, by its name, and nor are the other "
                             "files; give a file for each sample"));
}

void file_list_free(struct file_list *listing)
{
    strings_free(&listing->paths);
    strings_free(&listing->companions);
    strings_free(&listing->sheets);
    strings_free(&listing->results);
    strings_free(&listing->rivals);
}
