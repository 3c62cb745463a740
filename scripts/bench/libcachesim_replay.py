"""Times libCacheSim on a CSV or oracleGeneral file: python libcachesim_replay.py FILE POLICY K."""

import json
import sys
import time

import libcachesim

CACHES = {
    "lru": libcachesim.LRU,
    "fifo": libcachesim.FIFO,
    "sieve": libcachesim.Sieve,
    "arc": libcachesim.ARC,
    "opt": libcachesim.Belady,
}

path, policy, k = sys.argv[1:]
if path.endswith(".csv"):
    params = libcachesim.ReaderInitParam(
        ignore_obj_size=True, obj_id_is_num=False, obj_id_is_num_set=True, has_header=True, has_header_set=True
    )
    params.time_field, params.obj_id_field, params.obj_size_field = 1, 2, 3
    reader = libcachesim.TraceReader(path, libcachesim.TraceType.CSV_TRACE, params)
else:
    params = libcachesim.ReaderInitParam(ignore_obj_size=True)
    reader = libcachesim.TraceReader(path, libcachesim.TraceType.ORACLE_GENERAL_TRACE, params)
cache = CACHES[policy](cache_size=int(k), hashpower=16)
start = time.perf_counter()
miss_ratio, _ = cache.process_trace(reader)
print(json.dumps({"seconds": time.perf_counter() - start, "missRatio": miss_ratio}))
