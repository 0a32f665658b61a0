within Modelica.Units;
package SI "Types with SI units"
  type Angle = Real(final quantity = "Angle", final unit = "rad", displayUnit = "deg")
    "Plane angle";
  type SolidAngle = Real(final quantity = "SolidAngle", final unit = "sr") "Angle in space";
  type Length = Real(final quantity = "Length", final unit = "m") "Extent along a line";
  type PathLength = Length "Length along a path";
  type Position = Length "Place on an axis";
  type Distance = Length(min = 0) "Length between two places";
  type Breadth = Length(min = 0) "Extent across";
  type Height = Length(min = 0) "Extent upwards";
  type Thickness = Length(min = 0) "Extent through a layer";
  type Radius = Length(min = 0) "From the centre to the rim";
  type Diameter = Length(min = 0) "From rim to rim";
  type Area = Real(final quantity = "Area", final unit = "m2") "Size of a surface";
  type Volume = Real(final quantity = "Volume", final unit = "m3") "Size of a body";
  type Time = Real(final quantity = "Time", final unit = "s") "Instant or span";
  type Duration = Time "Span of time";
  type Period = Real(final quantity = "Time", final unit = "s") "Time of one cycle";
  type Frequency = Real(final quantity = "Frequency", final unit = "Hz") "Cycles per time";
  type AngularFrequency = Real(final quantity = "AngularFrequency", final unit = "rad/s")
    "Phase per time";
  type AngularVelocity = Real(final quantity = "AngularVelocity", final unit = "rad/s")
    "Angle per time";
  type Velocity = Real(final quantity = "Velocity", final unit = "m/s") "Length per time";
  type Acceleration = Real(final quantity = "Acceleration", final unit = "m/s2")
    "Velocity per time";
  type Wavelength = Real(final quantity = "Wavelength", final unit = "m") "Length of one wave";
  type DampingCoefficient = Real(final quantity = "DampingCoefficient", final unit = "s-1")
    "Rate of decay";
  type Damping = DampingCoefficient "Rate of decay";
  type Mass = Real(quantity = "Mass", final unit = "kg", min = 0) "Amount of matter";
  type Density = Real(
    final quantity = "Density",
    final unit = "kg/m3",
    displayUnit = "g/cm3",
    min = 0.0) "Mass per volume";
  type SpecificVolume = Real(final quantity = "SpecificVolume", final unit = "m3/kg", min = 0.0)
    "Volume per mass";
  type SurfaceDensity = Real(final quantity = "SurfaceDensity", final unit = "kg/m2", min = 0)
    "Mass per area";
  type Force = Real(final quantity = "Force", final unit = "N") "Push or pull";
  type Torque = Real(final quantity = "Torque", final unit = "N.m") "Force times lever";
  type Pressure = Real(final quantity = "Pressure", final unit = "Pa", displayUnit = "bar")
    "Force per area";
  type AbsolutePressure = Pressure(min = 0.0, nominal = 1e5) "Pressure above vacuum";
  type PressureDifference = Pressure "Between two pressures";
  type PartialPressure = AbsolutePressure "Of one gas in a mixture";
  type DynamicViscosity = Real(final quantity = "DynamicViscosity", final unit = "Pa.s", min = 0)
    "Shear stress per shear rate";
  type KinematicViscosity = Real(
    final quantity = "KinematicViscosity",
    final unit = "m2/s",
    min = 0) "Viscosity per density";
  type Work = Real(final quantity = "Work", final unit = "J") "Force times way";
  type Energy = Real(final quantity = "Energy", final unit = "J") "Of any form";
  type EnergyDensity = Real(final quantity = "EnergyDensity", final unit = "J/m3")
    "Energy per volume";
  type Power = Real(final quantity = "Power", final unit = "W") "Energy per time";
  type EnergyFlowRate = Power "Energy that passes per time";
  type EnthalpyFlowRate = Real(final quantity = "EnthalpyFlowRate", final unit = "W")
    "Enthalpy that passes per time";
  type Efficiency = Real(final quantity = "Efficiency", final unit = "1", min = 0) "Use per effort";
  type MassFlowRate = Real(quantity = "MassFlowRate", final unit = "kg/s")
    "Mass that passes per time";
  type VolumeFlowRate = Real(final quantity = "VolumeFlowRate", final unit = "m3/s")
    "Volume that passes per time";
  type ThermodynamicTemperature = Real(
    final quantity = "ThermodynamicTemperature",
    final unit = "K",
    min = 0.0,
    start = 288.15,
    nominal = 300,
    displayUnit = "degC") "Above absolute zero" annotation (absoluteValue = true);
  type Temperature = ThermodynamicTemperature "Above absolute zero";
  type TemperatureDifference = Real(final quantity = "ThermodynamicTemperature", final unit = "K")
    "Between two temperatures" annotation (absoluteValue = false);
  type TemperatureSlope = Real(final quantity = "TemperatureSlope", final unit = "K/s")
    "Temperature per time";
  type LinearTemperatureCoefficient = Real(
    final quantity = "LinearTemperatureCoefficient",
    final unit = "1/K") "Relative change per kelvin";
  type LinearExpansionCoefficient = Real(
    final quantity = "LinearExpansionCoefficient",
    final unit = "1/K") "Strain per kelvin";
  type CubicExpansionCoefficient = Real(
    final quantity = "CubicExpansionCoefficient",
    final unit = "1/K") "Relative swelling per kelvin";
  type Compressibility = Real(final quantity = "Compressibility", final unit = "1/Pa")
    "Relative shrinking per pressure";
  type IsothermalCompressibility = Compressibility "At a steady temperature";
  type Heat = Real(final quantity = "Energy", final unit = "J") "Thermal energy";
  type HeatFlowRate = Real(final quantity = "Power", final unit = "W") "Heat that passes per time";
  type HeatFlux = Real(final quantity = "HeatFlux", final unit = "W/m2") "Heat flow per area";
  type DensityOfHeatFlowRate = Real(final quantity = "DensityOfHeatFlowRate", final unit = "W/m2")
    "Heat flow per area";
  type ThermalConductivity = Real(final quantity = "ThermalConductivity", final unit = "W/(m.K)")
    "Heat flux per gradient";
  type CoefficientOfHeatTransfer = Real(
    final quantity = "CoefficientOfHeatTransfer",
    final unit = "W/(m2.K)") "Heat flux per kelvin";
  type SurfaceCoefficientOfHeatTransfer = CoefficientOfHeatTransfer "Of a surface's film";
  type ThermalInsulance = Real(final quantity = "ThermalInsulance", final unit = "m2.K/W")
    "Kelvin per heat flux";
  type ThermalResistance = Real(final quantity = "ThermalResistance", final unit = "K/W")
    "Kelvin per heat flow";
  type ThermalConductance = Real(final quantity = "ThermalConductance", final unit = "W/K")
    "Heat flow per kelvin";
  type ThermalDiffusivity = Real(final quantity = "ThermalDiffusivity", final unit = "m2/s")
    "Conductivity per heat capacity of a volume";
  type HeatCapacity = Real(final quantity = "HeatCapacity", final unit = "J/K") "Heat per kelvin";
  type SpecificHeatCapacity = Real(final quantity = "SpecificHeatCapacity", final unit = "J/(kg.K)")
    "Heat capacity per mass";
  type SpecificHeatCapacityAtConstantPressure = SpecificHeatCapacity "The usual cp";
  type SpecificHeatCapacityAtConstantVolume = SpecificHeatCapacity "The usual cv";
  type IsentropicExponent = Real(final quantity = "IsentropicExponent", final unit = "1")
    "Of a gas";
  type Entropy = Real(final quantity = "Entropy", final unit = "J/K") "Heat per temperature";
  type SpecificEntropy = Real(final quantity = "SpecificEntropy", final unit = "J/(kg.K)")
    "Entropy per mass";
  type InternalEnergy = Heat "Held by a body";
  type Enthalpy = Heat "Internal energy and work of displacement";
  type SpecificEnergy = Real(final quantity = "SpecificEnergy", final unit = "J/kg")
    "Energy per mass";
  type SpecificInternalEnergy = SpecificEnergy "Internal energy per mass";
  type SpecificEnthalpy = SpecificEnergy "Enthalpy per mass";
  type ElectricCurrent = Real(final quantity = "ElectricCurrent", final unit = "A")
    "Charge per time";
  type Current = ElectricCurrent "Charge per time";
  type ElectricCharge = Real(final quantity = "ElectricCharge", final unit = "C")
    "Amount of electricity";
  type ElectricPotential = Real(final quantity = "ElectricPotential", final unit = "V")
    "Energy per charge";
  type Voltage = ElectricPotential "Between two potentials";
  type Capacitance = Real(final quantity = "Capacitance", final unit = "F", min = 0)
    "Charge per voltage";
  type Inductance = Real(final quantity = "Inductance", final unit = "H")
    "Magnetic flux per current";
  type Resistance = Real(final quantity = "Resistance", final unit = "Ohm") "Voltage per current";
  type Conductance = Real(final quantity = "Conductance", final unit = "S") "Current per voltage";
  type ActivePower = Real(final quantity = "Power", final unit = "W") "Mean electric power";
  type ApparentPower = Real(final quantity = "Power", final unit = "V.A") "Voltage times current";
  type ReactivePower = Real(final quantity = "Power", final unit = "var") "Power that swings back";
  type PowerFactor = Real(final quantity = "PowerFactor", final unit = "1")
    "Active per apparent power";
  type RadiantEnergy = Real(final quantity = "Energy", final unit = "J") "Energy of radiation";
  type RadiantPower = Real(final quantity = "Power", final unit = "W") "Radiation per time";
  type Radiance = Real(final quantity = "Radiance", final unit = "W/(sr.m2)")
    "Radiation per area and solid angle";
  type Irradiance = Real(final quantity = "Irradiance", final unit = "W/m2")
    "Radiation that arrives per area";
  type Emissivity = Real(final quantity = "Emissivity", final unit = "1")
    "Compared with a black body";
  type LuminousFlux = Real(final quantity = "LuminousFlux", final unit = "lm") "Light per time";
  type Luminance = Real(final quantity = "Luminance", final unit = "cd/m2")
    "Brightness of a surface";
  type Illuminance = Real(final quantity = "Illuminance", final unit = "lx")
    "Light that arrives per area";
  type LuminousEfficacy = Real(final quantity = "LuminousEfficacy", final unit = "lm/W")
    "Light per power";
  type ReflectionCoefficient = Real(final quantity = "ReflectionCoefficient", final unit = "1")
    "Share that is thrown back";
  type TransmissionCoefficient = Real(final quantity = "TransmissionCoefficient", final unit = "1")
    "Share that passes";
  type AmountOfSubstance = Real(final quantity = "AmountOfSubstance", final unit = "mol", min = 0)
    "Number of moles";
  type MolarMass = Real(final quantity = "MolarMass", final unit = "kg/mol", min = 0)
    "Mass per mole";
  type MolarHeatCapacity = Real(final quantity = "MolarHeatCapacity", final unit = "J/(mol.K)")
    "Heat capacity per mole";
  type MassConcentration = Real(final quantity = "MassConcentration", final unit = "kg/m3")
    "Mass of a part per volume";
  type Concentration = Real(final quantity = "Concentration", final unit = "mol/m3")
    "Moles per volume";
  type MassFraction = Real(final quantity = "MassFraction", final unit = "1", min = 0, max = 1)
    "Share by mass";
  type VolumeFraction = Real(final quantity = "VolumeFraction", final unit = "1") "Share by volume";
  type MoleFraction = Real(final quantity = "MoleFraction", final unit = "1", min = 0, max = 1)
    "Share by moles";
  type DiffusionCoefficient = Real(final quantity = "DiffusionCoefficient", final unit = "m2/s")
    "Flux per gradient of concentration";
  type FaradayConstant = Real(final quantity = "FaradayConstant", final unit = "C/mol")
    "Charge per mole";
  type ReynoldsNumber = Real(final quantity = "ReynoldsNumber", final unit = "1")
    "Inertia against viscosity";
  type GrashofNumber = Real(final quantity = "GrashofNumber", final unit = "1")
    "Buoyancy against viscosity";
  type RayleighNumber = Real(final quantity = "RayleighNumber", final unit = "1")
    "Grashof times Prandtl";
  type NusseltNumber = Real(final quantity = "NusseltNumber", final unit = "1")
    "Convection against conduction";
  type BiotNumber = NusseltNumber "Film against inner conduction";
  type FourierNumber = Real(final quantity = "FourierNumber", final unit = "1")
    "Time against that of diffusion";
  type PrandtlNumber = Real(final quantity = "PrandtlNumber", final unit = "1")
    "Viscosity against thermal diffusivity";
  type LewisNumber = Real(final quantity = "LewisNumber", final unit = "1")
    "Diffusion of heat against that of mass";
  type PerUnit = Real(unit = "1") "Share of a rated value";
  type DimensionlessRatio = Real(unit = "1") "Ratio of like quantities";
end SI;
