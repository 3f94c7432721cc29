package org.pvcheck.design;

import java.util.Map;

/** What datasheets call the fields. A spelling counts only in a section that has the field. */
final class FieldSynonyms {
  static final Map<String, String> BY_SPELLING =
      Field.synonyms(
          "pmax: pmpp pmp pnom pstc power ratedpower maximumpower nominalpower",
          "voc: uoc opencircuitvoltage",
          "vmp: vmpp umpp ump vpm voltageatpmax maximumpowervoltage",
          "isc: shortcircuitcurrent",
          "imp: impp ipm currentatpmax maximumpowercurrent",
          "voc_coefficient: uoccoefficient voccoeff betavoc tkvoc tkuoc tcvoc tempcoeffvoc voctempcoeff voctemperaturecoefficient temperaturecoefficientofvoc",
          "vmp_coefficient: vmppcoefficient umppcoefficient vmpcoeff betavmp tcvmp tempcoeffvmp temperaturecoefficientofvmp",
          "pmax_coefficient: pmppcoefficient pmpcoefficient pmaxcoeff gammapmax gammapmp tkpmpp tcpmax tempcoeffpmax temperaturecoefficientofpmax",
          "isc_coefficient: isccoeff alphaisc tkisc tcisc tempcoeffisc temperaturecoefficientofisc",
          "max_system_voltage: maximumsystemvoltage systemvoltage",
          "max_series_fuse: maximumseriesfuse maxseriesfuserating maximumseriesfuserating seriesfuse maxfuse",
          "noct: nmot",
          "technology: celltype",
          "manufacturer: make maker brand",
          "model: modelnumber modelname",
          "max_dc_voltage: maximumdcvoltage vdcmax udcmax",
          "ac_power: pac ratedacpower",
          "start_voltage: startupvoltage",
          "min_temperature: minimumtemperature mintemp tmin",
          "max_temperature: maximumtemperature maxtemp tmax",
          "altitude: elevation",
          "optimizers: optimisers",
          "optimizer: optimiser");

  private FieldSynonyms() {}
}
