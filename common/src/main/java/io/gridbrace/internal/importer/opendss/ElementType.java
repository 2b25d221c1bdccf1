package io.gridbrace.internal.importer.opendss;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The OpenDSS classes that bear on a study, each with its properties in their order. */
enum ElementType {
  VSOURCE(
      Supply::new,
      "bus1 basekv pu angle frequency phases mvasc3 mvasc1 x1r1 x0r0 isc3 isc1 r1 x1 r0 x0 scantype"
          + " sequence bus2 z1 z0 z2 puz1 puz0 puz2 basemva yearly daily duty model puzideal"
          + " spectrum"),
  LINE(
      Section::new,
      "bus1 bus2 linecode length phases r1 x1 r0 x0 c1 c0 rmatrix xmatrix cmatrix switch rg xg rho"
          + " geometry units spacing wires earthmodel cncables tscables b1 b0 seasons ratings"
          + " linetype epsrmedium heightoffset heightunit conductors"
          + Shared.RATED),
  LINECODE(
      LineCode::new,
      "nphases r1 x1 r0 x0 c1 c0 units rmatrix xmatrix cmatrix basefreq"
          + Shared.RATED
          + " kron rg xg rho neutral b1 b0 seasons ratings linetype"),
  WIREDATA(Wire::new, Shared.WIRE),
  CNDATA(Wire::new, "k diastrand gmrstrand rstrand" + Shared.CABLE + " semiconlayer"),
  TSDATA(Wire::new, "diashield tapelayer tapelap" + Shared.CABLE),
  LINESPACING(Geometry::new, "nconds nphases x h units"),
  LINEGEOMETRY(
      Geometry::new,
      "nconds nphases cond wire x h units normamps emergamps reduce spacing wires cncable tscable"
          + " cncables tscables seasons ratings linetype conductors"),
  TRANSFORMER(
      Transformer::new, Shared.WINDINGS + " rneut xneut" + Shared.transformer("xhl xht xlt")),
  AUTOTRANS(
      Transformer::new, Shared.WINDINGS + " rdcohms core" + Shared.transformer("xhx xht xxt")),
  XFMRCODE(
      Transformer::new,
      "phases windings wdg conn kv kva tap %r rneut xneut conns kvs kvas taps xhl xht xlt xscarray"
          + " thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva maxtap mintap"
          + " numtaps %imag ppm_antifloat %rs x12 x13 x23 rdcohms seasons ratings"),
  REACTOR(
      Reactance::new,
      "bus1 bus2 phases kvar kv conn rmatrix xmatrix parallel r x rp z1 z2 z0 z rcurve lcurve lmh"
          + Shared.RATED),
  CAPACITOR(
      Reactance::new,
      "bus1 bus2 phases kvar kv conn cmatrix cuf r xl harm numsteps states" + Shared.RATED),
  LOAD(
      Load::new,
      "phases bus1 kv kw pf model yearly daily duty growth conn kvar rneut xneut status class"
          + " vminpu vmaxpu vminnorm vminemerg xfkva allocationfactor kva %mean %stddev cvrwatts"
          + " cvrvars kwh kwhdays cfactor cvrcurve numcust zipv %seriesrl relweight vlowpu puxharm"
          + " xrharm spectrum"),
  GENERATOR(
      Generator::new,
      "phases bus1 kv kw pf kvar model vminpu vmaxpu yearly daily duty dispmode dispvalue conn"
          + " rneut xneut status class vpu maxkvar minkvar pvfactor forceon kva mva xd xdp xdpp h d"
          + Shared.MACHINE),
  PVSYSTEM(
      Generator::new,
      "phases bus1 kv irradiance pmpp %pmpp temperature pf conn kvar kva %cutin %cutout effcurve"
          + " p-tcurve %r %x model vminpu vmaxpu balanced limitcurrent yearly daily duty tyearly"
          + " tdaily tduty class pctpmpp wattpriority pfpriority %pminnovars %pminkvarmax kvarmax"
          + " kvarmaxabs kvarlimit varfollowinverter"
          + Shared.MACHINE),
  REGCONTROL(Control::new, "transformer"),
  SWTCONTROL(Control::new, "switchedobj switchedterm action lock delay normal state reset"),
  RECLOSER(Control::new, Shared.PROTECTION),
  RELAY(Control::new, Shared.PROTECTION),
  FUSE(Control::new, Shared.PROTECTION),
  ENERGYMETER(Control::new, "element terminal action option kvanormal kvaemerg peakcurrent"),
  LOADSHAPE(Control::new, "npts interval mult hour mean stddev csvfile action qmult useactual");

  /** Makes an element with OpenDSS's defaults. */
  interface Maker {
    Element make(Element.Identity identity);
  }

  private static final class Shared {
    static final String RATED = " normamps emergamps faultrate pctperm repair";
    static final String WIRE =
        "rdc rac runits gmrac gmrunits radius radunits normamps emergamps diam seasons ratings"
            + " capradius";
    static final String CABLE = " epsr inslayer diains diacable " + WIRE;
    static final String WINDINGS = "phases windings wdg bus conn kv kva tap %r";
    static final String MACHINE =
        " usermodel userdata shaftmodel shaftdata dutystart debugtrace balanced xrdp usefuel"
            + " fuelkwh %fuel %reserve refuel dynamiceq dynout spectrum";
    static final String PROTECTION =
        "monitoredobj monitoredterm switchedobj switchedterm action normal state";

    private Shared() {}

    static String transformer(String reactances) {
      return " buses conns kvs kvas taps "
          + reactances
          + " xscarray thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva sub"
          + " maxtap mintap numtaps subname %imag ppm_antifloat %rs bank xfmrcode xrconst x12 x13"
          + " x23 leadlag wdgcurrents core rdcohms seasons ratings"
          + RATED;
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // A constructor reference holds nothing.
  final Maker maker;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed once built.
  final Vocabulary properties;

  ElementType(Maker maker, String properties) {
    this.maker = maker;
    this.properties = new Vocabulary(properties + " basefreq enabled like");
  }

  static Optional<ElementType> named(String written) {
    return Arrays.stream(values()).filter(type -> type.name().equalsIgnoreCase(written)).findAny();
  }

  /** Such as "Line". */
  String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
