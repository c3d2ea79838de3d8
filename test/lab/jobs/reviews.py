"""Ranks all reviews in one Python list, under the limit that Spark itself puts on its Python workers."""

import sys
from collections.abc import Iterator

from pyspark.sql import Row, SparkSession
from pyspark.sql import functions as F


def rank(reviews: Iterator[Row]) -> list[int]:
    return [len(sorted(review.text for review in reviews))]


spark = SparkSession.builder.getOrCreate()
reviews = spark.range(0, int(sys.argv[1]), numPartitions=2).select(
    F.repeat(F.md5(F.col("id").cast("string")), 512).alias("text")
)
reviews.repartition(1).rdd.mapPartitions(rank).sum()
spark.stop()
