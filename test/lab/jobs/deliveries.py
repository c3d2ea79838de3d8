"""Reads the day's deliveries and books each with a carrier, so its time follows its rows."""

import pathlib
import sys
import time

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

inbox = pathlib.Path("deliveries.csv").resolve()
inbox.write_text("".join(f"{number:08}\n" for number in range(int(sys.argv[1]))))
spark = SparkSession.builder.getOrCreate()


@F.udf("long")
def book(delivery: str) -> int:
    time.sleep(0.03)
    return len(delivery)


deliveries = spark.read.csv(str(inbox), schema="delivery string").distinct()
deliveries.select(book("delivery")).write.format("noop").mode("overwrite").save()
spark.stop()
