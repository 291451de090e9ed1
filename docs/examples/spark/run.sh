#!/bin/sh
# Runs the example on a master and two worker processes, all on loopback. Build it first with: mvn -q package
# Without an argument it reads a field. With a new folder's name it writes channel responses there, as Parquet.
set -eu
example=SparkFields
if [ $# -gt 0 ]; then
    example=SparkChannels
    case $1 in /*) ;; *) set -- "$PWD/$1" ;; esac
fi
cd "$(dirname "$0")"
export SPARK_HOME="$PWD/target/spark" SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
exec java --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED \
    -cp "$SPARK_HOME/assembly/target/scala-2.13/jars/*" org.apache.spark.deploy.SparkSubmit \
    --master 'local-cluster[2,1,1024]' --conf spark.ui.enabled=false --conf spark.master.rest.enabled=false \
    --jars "$(ls target/lib/*.jar | paste -sd, -)" --class "org.example.spark.$example" target/spark-fields-1.0.jar "$@"
