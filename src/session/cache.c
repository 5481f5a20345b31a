#include "session/cache.h"

#include "base/memory.h"

static void forget_learned(struct cache *cache, int method)
{
    if (cache->learned[method])
        methods[method]->forget(cache->learned[method]);
    cache->learned[method] = NULL;
}

void cache_forget_sample(struct cache *cache, int sample)
{
    struct sample_result *result = &cache->results[sample];
    cache->known_count -= result->profile != NULL;
    free(result->profile);
    free(result->probabilities);
    free(result->overruled);
    free(result->summary);
    *result = (struct sample_result){0};
}

void cache_forget_results(struct cache *cache)
{
    audit_free(&cache->audit);
    for (int sample = 0; cache->known_count > 0 && sample < cache->sample_count; sample++)
        cache_forget_sample(cache, sample);
    for (int method = 0; method < METHOD_COUNT; method++)
        if (methods[method]->reads_graph)
            forget_learned(cache, method);
}

void cache_reset(struct cache *cache, int sample_count)
{
    cache_forget_results(cache);
    for (int method = 0; method < METHOD_COUNT; method++)
        forget_learned(cache, method);
    free(cache->results);
    cache->results = sample_count ? NEW(struct sample_result, sample_count) : NULL;
    cache->sample_count = sample_count;
}
