"""Keeps ratings cached as JVM objects, as an RDD library does, while it makes passes over new events."""

import sys

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

spark = SparkSession.builder.getOrCreate()
ratings = spark.range(0, int(sys.argv[1]), numPartitions=40).select("id", F.col("id").cast("string"))
# PySpark's own RDDs are cached as bytes, which cost the collector nothing.
ratings._jdf.javaRDD().cache().count()
for _ in range(10):
    events = spark.range(0, 1_500_000, numPartitions=4)
    events.select(F.max(F.repeat(F.col("id").cast("string"), 100).substr(300, 300))).collect()
spark.stop()
