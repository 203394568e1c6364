# The worker alone: no broker, no commands for people.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip=true -pl worker -am package

FROM eclipse-temurin:17-jre
WORKDIR /opt/netzplan
COPY --from=build /src/worker/target/lib lib
COPY --from=build /src/worker/target/netzplan-worker.jar .
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
# JAVA_OPTS overrides this heap size, and takes other options for Java.
ENV JAVA_TOOL_OPTIONS=-XX:MaxRAMPercentage=70
ENV NETZPLAN_HTTP_HOST=0.0.0.0
EXPOSE 8080
# The shell splits JAVA_OPTS into words. Java then replaces it, so that signals arrive.
ENTRYPOINT ["sh", "-fc", "exec java $JAVA_OPTS -jar netzplan-worker.jar \"$@\"", "netzplan-worker"]
