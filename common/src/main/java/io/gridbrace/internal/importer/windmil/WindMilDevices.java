package io.gridbrace.internal.importer.windmil;

import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.importer.feeder.Branch;
import io.gridbrace.internal.importer.feeder.Notes;
import io.gridbrace.internal.importer.windmil.WindMilRow.Field;
import io.gridbrace.internal.network.Line;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what an overcurrent device is, and whether a device or a switch is open. */
final class WindMilDevices {
  /** What a device does, with the words by which a name says so. */
  private enum Role {
    SECTIONALIZER("sec(t|tion\\w*)?|sectionali[sz]er"),
    FUSE("fus(e|es)?|fu|cutout"),
    RECLOSER("rec(l|loser)?|rcl|ocr|bkr|breaker|cb|relay|bay"),
    SWITCH("sw(itch|itches)?|abs|solid|blade|nodevice");

    private final Pattern words;

    Role(String words) {
      this.words = Pattern.compile("(?i)(?<![a-z])(?:" + words + ")(?![a-z])");
    }

    static Stream<Role> namedBy(String name) {
      return Arrays.stream(values()).filter(role -> role.words.matcher(name).find());
    }
  }

  /** The groups of equipment that say what it is. WindMil puts the unknown among its bays. */
  private static final Map<String, Role> GROUPS =
      Map.of(
          "3",
          Role.RECLOSER,
          "4",
          Role.RECLOSER,
          "5",
          Role.FUSE,
          "6",
          Role.SECTIONALIZER,
          "7",
          Role.RECLOSER);

  private static final Field EQUIPMENT = new Field(8, "the device");
  private static final Field IS_CLOSED = new Field(11, "a phase's state");
  private static final Field IS_BAY = new Field(16, "the mark of a feeder's bay");
  private static final Field SWITCH_STATE = new Field(8, "the switch's state");
  private static final Field GROUP = new Field(2, "the group");
  private static final Field CATEGORY = new Field(15, "the category");
  private static final int OPEN = 0;
  private static final int BYPASSED = 2;

  private final WindMilEquipment equipment;
  private final Notes notes;

  WindMilDevices(WindMilEquipment equipment, Notes notes) {
    this.equipment = equipment;
    this.notes = notes;
  }

  static boolean isFeederBay(WindMilElement element) {
    return element.type == WindMilElement.ElementType.OVERCURRENT_DEVICE
        && element.row.text(IS_BAY).equals("1");
  }

  /** A switch has two halves, and is open if either is. L is closed into a loop. */
  static boolean isOpen(WindMilElement half) {
    boolean open = false;
    for (WindMilElement each : half.partner == null ? List.of(half) : List.of(half, half.partner)) {
      String state = each.row.key(SWITCH_STATE);
      if (!Set.of("O", "C", "L", "").contains(state)) {
        throw each.row.wrong(SWITCH_STATE, "O for open or C for closed");
      }
      open |= state.equals("O");
    }
    return open;
  }

  /** Makes a branch this overcurrent device. */
  void equip(Branch branch, WindMilElement device) {
    List<Integer> states =
        device.onItsPhases(IS_CLOSED).stream()
            .map(
                field ->
                    device.row.text(field).isEmpty()
                        ? 1
                        : (int) device.row.within(field, OPEN, BYPASSED))
            .toList();
    if (states.stream().allMatch(state -> state == BYPASSED)) {
      notes.add("A bypassed device is left out.", branch.id);
      return;
    }
    Role role = role(device);
    switch (role) {
      case FUSE -> branch.protect(branch.from, Line.Protection.FUSE);
      case RECLOSER -> branch.protect(branch.from, Line.Protection.RECLOSER);
      case SECTIONALIZER -> {
        branch.switchControl = true;
        notes.add("A sectionalizer is taken as a remote switch.", branch.id);
      }
      case SWITCH ->
          notes.add("An overcurrent device that is named as a switch is taken as one.", branch.id);
    }
    branch.switchState = role == Role.FUSE ? Line.Switch.NONE : Line.Switch.CLOSED;
    if (states.stream().allMatch(state -> state == OPEN)) {
      branch.switchState = Line.Switch.OPEN;
    } else if (states.contains(OPEN)) {
      notes.add("A device with only some phases open is taken as closed.", branch.id);
    }
  }

  private Role role(WindMilElement device) {
    if (isFeederBay(device)) {
      notes.add("A feeder's bay is taken as a recloser.", device.name());
      return Role.RECLOSER;
    }
    String type = device.equipment(EQUIPMENT);
    Optional<WindMilRow> listed = equipment.find(WindMilEquipment.Kind.DEVICE, type);
    Optional<Role> grouped = listed.map(row -> GROUPS.get(row.text(GROUP)));
    if (grouped.isPresent()) {
      if (grouped.get() == Role.FUSE && Role.namedBy(type).anyMatch(Role.SWITCH::equals)) {
        notes.add(
            Notes.Weight.PROTECTION,
            "A device in the equipment's group of fuses is named as a solid blade, and is kept as a fuse. If it cannot blow, set its 'protection' to none in lines.csv.",
            device.name() + " (" + type + ")");
      }
      return grouped.get();
    }
    Optional<Role> named =
        Stream.of(type, device.name(), listed.map(row -> row.text(CATEGORY)).orElse(""))
            .flatMap(Role::namedBy)
            .findFirst();
    notes.add(
        named.isPresent() ? Notes.Weight.PROTECTION : Notes.Weight.DOUBT,
        "The equipment file does not say what an overcurrent device is, so "
            + (named.isPresent() ? "its name decides" : "it is taken as a fuse")
            + ". Check 'protection' in lines.csv.",
        device.name() + named.map(role -> " (" + Spelling.of(role) + ")").orElse(""));
    return named.orElse(Role.FUSE);
  }
}
