package io.gridbrace.packaging;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.net.ScriptBasedMapping;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** HDFS and YARN on the loopback address. It writes their site files to the folder it is given. */
final class MiniHadoop {
  static final String READY = "Hadoop is ready";

  private MiniHadoop() {}

  public static void main(String[] arguments) throws Exception {
    Configuration settings = new YarnConfiguration();
    settings.set("yarn.resourcemanager.bind-host", "127.0.0.1");
    settings.set("yarn.nodemanager.bind-host", "127.0.0.1");
    settings.setBoolean("yarn.nodemanager.pmem-check-enabled", false);
    settings.setBoolean("yarn.nodemanager.vmem-check-enabled", false);
    settings.setBoolean("yarn.nodemanager.disk-health-checker.enable", false);
    settings.setInt("yarn.minicluster.yarn.nodemanager.resource.memory-mb", 8192);
    settings.setFloat("yarn.scheduler.capacity.maximum-am-resource-percent", 1);
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.setInt("yarn.scheduler.capacity.root.default.capacity", 100);
    settings.setInt("dfs.namenode.resource.du.reserved", 0);
    MiniDFSCluster hdfs =
        new MiniDFSCluster.Builder(settings, Path.of("hdfs").toAbsolutePath().toFile()).build();
    hdfs.waitActive();
    settings.set("fs.defaultFS", "hdfs://127.0.0.1:" + hdfs.getNameNodePort());
    // The mini-cluster names a class of its own here, which Spark does not have.
    settings.set("net.topology.node.switch.mapping.impl", ScriptBasedMapping.class.getName());
    MiniYARNCluster yarn = new MiniYARNCluster("gridbrace", 1, 1, 1);
    yarn.init(settings);
    yarn.start();
    while (!yarn.waitForNodeManagersToConnect(1000)) {
      System.out.println("Waiting for the node manager");
    }
    for (String name : List.of("core-site.xml", "yarn-site.xml")) {
      try (OutputStream site = Files.newOutputStream(Path.of(arguments[0], name))) {
        yarn.getConfig().writeXml(site);
      }
    }
    System.out.println(READY);
    // The test's end closes this, even if the test was killed.
    System.in.readAllBytes();
    Runtime.getRuntime().halt(0);
  }
}
