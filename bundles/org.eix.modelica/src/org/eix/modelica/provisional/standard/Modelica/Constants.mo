within Modelica;
package Constants "Mathematical and physical constants"
  final constant Real e = 2.718281828459045 "Euler's number";
  final constant Real pi = 3.141592653589793 "Half a turn in radians";
  final constant Real D2R = pi/180 "Radians per degree";
  final constant Real R2D = 180/pi "Degrees per radian";
  final constant Real gamma = 0.5772156649015329 "Euler's constant";
  final constant Real eps = 1e-15 "About the relative precision of a Real";
  final constant Real small = 1e-60 "A very small number that can be represented";
  final constant Real inf = 1e60 "A very large number that can be represented";
  final constant Integer Integer_inf = 2147483647 "The largest Integer that every tool has";
  final constant SI.Velocity c = 299792458 "Of light in a vacuum";
  final constant SI.Acceleration g_n = 9.80665 "Standard gravity";
  final constant Real G(final unit = "m3/(kg.s2)") = 6.6743e-11 "Constant of gravitation";
  final constant SI.ElectricCharge q = 1.602176634e-19 "Of a proton";
  final constant SI.FaradayConstant F = N_A*q "Charge of a mole of protons";
  final constant Real h(final unit = "J.s") = 6.62607015e-34 "Planck's constant";
  final constant Real k(final unit = "J/K") = 1.380649e-23 "Boltzmann's constant";
  final constant Real R(final unit = "J/(mol.K)") = N_A*k "Gas constant of a mole";
  final constant Real sigma(final unit = "W/(m2.K4)") = 5.670374419184431e-8
    "Stefan-Boltzmann constant";
  final constant Real N_A(final unit = "1/mol") = 6.02214076e23 "Avogadro's constant";
  final constant Real mu_0(final unit = "N/A2") = 1.2566370621270677e-6 "Permeability of a vacuum";
  final constant Real epsilon_0(final unit = "F/m") = 1/(c^2*mu_0) "Permittivity of a vacuum";
  final constant Units.NonSI.Temperature_degC T_zero = -273.15 "Absolute zero";
end Constants;
