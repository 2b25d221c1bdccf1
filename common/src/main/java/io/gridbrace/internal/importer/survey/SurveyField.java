package io.gridbrace.internal.importer.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a survey's column may hold, with the headings that inventories give it, the likeliest first.
 * Each may also start with "pole", and be cut to a shapefile's ten characters.
 */
enum SurveyField {
  TAG(
      "pole pole_id tag tag_number tag_no tag_id pole_number pole_no pole_num pole_nbr facility_id"
          + " facility_number asset_id asset_number asset_no structure_id structure_number structure_no"
          + " equipment_id station_id ref number name label id scid objectid fid gid globalid"),
  LINE("line line_id"),
  X(
      "x point_x x_coord x_coordinate coord_x xcoor gps_x easting east x_ft x_m easting_ft easting_m"),
  Y(
      "y point_y y_coord y_coordinate coord_y ycoor gps_y northing north y_ft y_m northing_ft northing_m"),
  LON(
      "longitude lon long lng gps_longitude gps_lon gps_long longitude_dd lon_dd long_dd"
          + " longitude_deg lon_deg longitude_wgs84 lon_wgs84"),
  LAT(
      "latitude lat gps_latitude gps_lat latitude_dd lat_dd latitude_deg lat_deg"
          + " latitude_wgs84 lat_wgs84"),
  POINT(
      "wkt the_geom geom geometry shape point geo_point_2d geopoint lat_long lat_lon coordinates location"),
  SPEC(
      "spec specification height_class class_height length_class ht_class ht_cl size_class size"
          + " structure birthmark type description"),
  CLASS("class ansi_class class_code class_cd classification cls strength_class"),
  LENGTH_M("length_m length_metres length_meters height_m height_metres height_meters"),
  LENGTH_FT("length_ft length_feet height_ft height_feet hgt_ft ht_ft"),
  LENGTH("length height hgt ht len"),
  MATERIAL("material material_type material_code matl mat composition species wood_species"),
  AGE("age_years age age_yrs"),
  YEAR(
      "install_year year_installed installation_year installed_year install_yr yr_installed inst_year"
          + " year_set set_year yr_set install_date installation_date date_installed installed_date install_dt"
          + " inst_date date_set set_date installed in_service_date year_built year_manufactured"
          + " manufacture_year mfg_year mfg_date birth_year birth_date vintage year"),
  SPAN_M("span_m span_metres span_meters"),
  SPAN_FT("span_ft span_feet"),
  OWNER("owner owner_name owned_by ownership own operator"),
  STATUS("status lifecycle_status asset_status"),
  USE("use usage use_type use_code function purpose subtype type"),
  CONDUCTORS("conductors"),
  CONDUCTOR_DIAMETER_M("conductor_diameter_m"),
  FAILURE_PROBABILITY("failure_probability"),
  REPLACED_FAILURE_PROBABILITY("replaced_failure_probability"),
  REPLACEMENT_COST("replacement_cost"),
  BARRED("barred");

  /** Numbers that are carried into the pole list as they are. */
  static final List<SurveyField> CARRIED =
      List.of(
          CONDUCTOR_DIAMETER_M,
          FAILURE_PROBABILITY,
          REPLACED_FAILURE_PROBABILITY,
          REPLACEMENT_COST);

  static final int DBASE_NAME_LENGTH = 10;

  private final String headings;

  SurveyField(String headings) {
    this.headings = headings;
  }

  /** Its name in {@code --pole-column}. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether a later column stands in where an earlier one says nothing. */
  boolean readsEveryColumn() {
    return this == SPEC
        || this == MATERIAL
        || this == YEAR
        || this == POINT
        || this == LENGTH
        || this == CLASS;
  }

  List<String> headings() {
    return Arrays.stream(headings.split(" "))
        .flatMap(each -> Stream.of(each, "pole_" + each))
        .toList();
  }

  /**
   * Its headings as a shapefile cuts them, where what is left still tells the field and its unit.
   */
  List<String> cutHeadings() {
    if (label().matches(".*_(m|ft)|conductors") || CARRIED.contains(this)) {
      return List.of();
    }
    return headings().stream()
        .flatMap(each -> Stream.of(each, each.replace("_", "")))
        .filter(each -> each.length() > DBASE_NAME_LENGTH)
        .map(each -> each.substring(0, DBASE_NAME_LENGTH))
        .toList();
  }
}
