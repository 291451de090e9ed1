#!/bin/sh
# Runs the example on a master and two worker processes, all on loopback. Build it first with: mvn -q package
set -eu
cd "$(dirname "$0")"
export SPARK_HOME="$PWD/target/spark" SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
exec java --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED \
    -cp "$SPARK_HOME/assembly/target/scala-2.13/jars/*" org.apache.spark.deploy.SparkSubmit \
    --master 'local-cluster[2,1,1024]' --conf spark.ui.enabled=false --conf spark.master.rest.enabled=false \
    --jars "$(ls target/lib/*.jar | paste -sd, -)" --class org.example.spark.SparkFields target/spark-fields-1.0.jar
