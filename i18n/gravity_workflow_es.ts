<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>GravityWorkflow</name>
<message><location filename="../gravity_plugin/errors.py"/>
  <source>This step needs the Python package {package}, which could not be loaded ({reason}). Install it and restart QGIS. Windows: choose python3-{package} in the OSGeo4W setup. Debian or Ubuntu: apt install python3-{package}. Flatpak: flatpak run --command=pip3 org.qgis.qgis install --user {package}. Elsewhere: pip install {package}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Gravity anomaly map</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>{used} of {total} stations were reduced to Bouguer anomalies and gridded on {size:g} m cells in {crs}. The regional is a polynomial of degree {degree}. The residual is what remains: positive over rock denser than its surroundings, negative over lighter rock.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Free-air anomaly</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Terrain correction</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Complete Bouguer anomaly</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Simple Bouguer anomaly (no terrain correction)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Regional</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Residual</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>At the stations (mGal)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Least</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Mean</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Greatest</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Std. deviation</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Maps</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Bouguer anomaly</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Dots are stations. Ground over {reach:g} m from a station is left blank.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Isoanomalies every {interval:g} mGal. Profiles run from number to arrow.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Profiles</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Obliquity is the mean angle by which a profile misses crossing the isoanomalies squarely. Linearity near 1 means straight, parallel contours, where a 2D model is fair; near 0 the anomaly is round, and needs a 3D one.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Profile</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Azimuth (°)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Length (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Obliquity (°)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Linearity</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Stations left out</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Station</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>Reason</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/anomaly_map.py"/>
  <source>The qc field of the stations lists the rest.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/gridding.py"/>
  <source>row {row}</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/gridding.py"/>
  <source>Cross-validation RMS: {rms:.4g}. The worst stations: {worst}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/gridding.py"/>
  <source>Cross-validation</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/gridding.py"/>
  <source>The grid was made {folds} more times, each without a share of the stations, and those were predicted from it. The RMS error is {rms:.4g} and the median error {median:.4g}. A station that its neighbours cannot predict is a blunder, or the only one on a small anomaly. A blunder also gives its neighbours smaller errors of the other sign.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/gridding.py"/>
  <source>Observed</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/gridding.py"/>
  <source>Predicted</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/gridding.py"/>
  <source>Error</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/gridding.py"/>
  <source>Observed less predicted</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/gridding.py"/>
  <source>The stations of the table are ringed.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/gridding.py"/>
  <source>Grid of stations</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/gridding.py"/>
  <source>Grid and stations</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/plots.py"/>
  <source>Distance (km)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/plots.py"/>
  <source>Distance (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/plots.py"/>
  <source>Longitude</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/plots.py"/>
  <source>Latitude</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/plots.py"/>
  <source>Easting</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/plots.py"/>
  <source>Northing</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/profiles.py"/>
  <source>Stations</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/profiles.py"/>
  <source>Profile {name}</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/profiles.py"/>
  <source>The report plots the first {shown} of {count} profiles.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/report.py"/>
  <source>Parameters</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/report.py"/>
  <source>Log</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/trend.py"/>
  <source>Choice of degree</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/trend.py"/>
  <source>Degree {used} was used. Cross-validation recommends degree {recommended}: the lowest that predicts each of {blocks} blocks of the map, left out in turn, about as well as the best. The misfit always falls with the degree, because the regional takes up more of the anomalies. Where the geology argues for a lower degree, prefer it.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/trend.py"/>
  <source>RMS misfit</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/trend.py"/>
  <source>Cross-validation RMS</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/trend.py"/>
  <source>Recommended</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/trend.py"/>
  <source>Degree</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/trend.py"/>
  <source>Terms</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/trend.py"/>
  <source>Polynomial regional</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/figures/trend.py"/>
  <source>Values fitted</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/atomic.py"/>
  <source>Could not write {path} ({reason}). Check that the folder exists and is writable, that the disk has room, and that no other program has the file open.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/numbers.py"/>
  <source>In {field}, row {row}, {text} may have a decimal mark or a thousands separator, and the other values do not settle it. Remove the thousands separators, or convert the field to numbers.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/numbers.py"/>
  <source>In {field}, values such as {text} (row {row}) are read with a decimal comma. If the comma separates thousands, remove it and run again.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/raster_gdal.py"/>
  <source>The header of {name} (actual_range) disagrees with its coordinates, so it is stretched over the wrong area. Export it again from the program that made it.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/raster_gdal.py"/>
  <source>this format cannot hold decimal values; choose GeoTIFF</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/rasters.py"/>
  <source>{name} is a colour picture, not a grid of values. Use the single-band raster that it was drawn from.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/rasters.py"/>
  <source>{name} has no CRS, so its distances are unknown. Assign the right one (Layer Properties, Source), and check that the raster then lies where it should.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/rasters.py"/>
  <source>{name} is a rotated grid. Make it north-up first, with Warp (reproject).</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/rasters.py"/>
  <source>{name} has a CRS in degrees, but its coordinates go beyond the poles. Assign the projected CRS that it is really in.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/rasters.py"/>
  <source>{name} cannot be read as a raster ({reason}). Check that the file is there and whole, or export the layer to a GeoTIFF.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/rasters.py"/>
  <source>{name} has no such band. If the file holds several grids, load the one that you want as a layer of its own.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/rasters.py"/>
  <source>Clip {name}, or resample it to larger cells.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/rasters.py"/>
  <source>cells</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/rasters.py"/>
  <source>{count} cells of {name} hold {code:.10g}, a no-data code that the file does not declare. They are treated as holes.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/files/rasters.py"/>
  <source>{name} holds nothing but no-data. Choose another raster.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/limits.py"/>
  <source>This would take {count} {what}, and the limit is {limit}. {cure}</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/contours.py"/>
  <source>The raster is flat, so it has no isoanomalies. Choose a raster that varies.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/contours.py"/>
  <source>Use a larger interval, or leave it empty.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/contours.py"/>
  <source>contour levels</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/contours.py"/>
  <source>No multiple of {interval:g} lies between {low:.6g} and {high:.6g}. Use a smaller interval, or leave it empty.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/contours.py"/>
  <source>Contour interval: {interval:g}, with a major line every {major:g}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/curvature.py"/>
  <source>Minimum curvature did not converge. Use larger cells, or the linear method.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/gridding.py"/>
  <source>The tension must be from 0 to 1. For gravity, try 0 to 0.25.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/gridding.py"/>
  <source>outside the area of {crs}</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/gridding.py"/>
  <source>Grid: {columns} × {rows} cells in {crs}, cell size {size:g} m, for stations about {spacing:.0f} m apart. Cells over {reach:g} m from a station are masked.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/gridding.py"/>
  <source>Every cell is masked. Raise the masking distance (MAX_DISTANCE), or move the extent.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/gridding.py"/>
  <source>the other stations do not reach this one</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/gridding.py"/>
  <source>The extent holds too few stations. Check its CRS, and draw it over the survey.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/gridding.py"/>
  <source>Use a larger cell size (it is in metres) or a smaller extent.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/gridding.py"/>
  <source>Stations that repeat or share a cell are averaged: {before} become {after}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/gridding.py"/>
  <source>The stations fall in too few cells, or in one row. Use a smaller cell size.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/layout.py"/>
  <source>The extent cannot be placed in {crs}. Draw it around the survey.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/layout.py"/>
  <source>Too few stations: a surface needs at least 3 at different places, and there are {count}. Check the layer, its selection and the chosen field.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/layout.py"/>
  <source>The stations are collinear: they lie on one line, which does not define a surface. Add stations off the line, or treat them as a profile.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/residual.py"/>
  <source>The regional lies on other cells, and is interpolated (cubic).</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/residual.py"/>
  <source>The regional does not overlap the anomaly raster. Check the CRS and extent of both.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/residual.py"/>
  <source>The regional does not cover {count} of {total} cells. They are left empty.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/residual.py"/>
  <source>outside the regional raster, or over a hole in it</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>The regional raster has a cell size of {size:g} m.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>The weights raster has negative values. Weights start at 0.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>The surface is fitted in {crs}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>{field} is negative</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>{field} is not positive</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>{count} stations have no weight, and stay out of the fit.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>The polygons keep {count} values out of the fit.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>The polygons to exclude cover no data. Check their place and their CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>The degree must be from 0 to {top}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>Too few values: degree {degree} needs at least {needed} stations or cells, and {count} are left to fit. Lower the degree, add stations, or exclude less.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>The data do not determine a surface of degree {degree}: they lie on too few lines or places, or leave too large a gap. Lower the degree.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>Degree {degree} is a lot for these data. The surface follows their noise, and may swing widely in the gaps. Consider a lower degree.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>The robust fit sets aside {count} of {total} values.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/mapping/trend.py"/>
  <source>Cross-validation recommends degree {degree}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/perpendicular.py"/>
  <source>The raster is too small for profiles. Grid it with finer cells.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/perpendicular.py"/>
  <source>outside the raster, or over a hole in it</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/perpendicular.py"/>
  <source>the raster is flat here, so there is no direction</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/perpendicular.py"/>
  <source>Only {found} well-separated anomalies stand out, of {count} asked for.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/perpendicular.py"/>
  <source>No closed high or low stands out. One profile crosses the middle of the map.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/perpendicular.py"/>
  <source>Profiles: {count}, with a length from {shortest:.0f} to {longest:.0f} m. Cut short by no-data or the raster's edge: {clipped}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/perpendicular.py"/>
  <source>The lines have no length. Choose or select lines on the raster.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/perpendicular.py"/>
  <source>Spacing along the lines: {spacing:.0f} m.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/perpendicular.py"/>
  <source>Use fewer points or lines, or a wider spacing.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/perpendicular.py"/>
  <source>profiles</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/perpendicular.py"/>
  <source>The raster is flat, or holds only noise, so no direction is perpendicular to its isoanomalies. Choose a raster with anomalies, or draw the profile lines yourself.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/sampling.py"/>
  <source>Step along the profiles: {step:g} m.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/sampling.py"/>
  <source>Use a longer step (it is in metres), or fewer lines.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/sampling.py"/>
  <source>samples</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/sampling.py"/>
  <source>Raster {number} has no value at {count} of {total} samples.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/sampling.py"/>
  <source>Use a narrower swath.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/profiles/sampling.py"/>
  <source>{count} stations lie within {swath:g} m of the profiles.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/quality.py"/>
  <source>value</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/quality.py"/>
  <source>{field} is not a number ({text})</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/quality.py"/>
  <source>{field} is {code:.10g}, a no-data code</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/quality.py"/>
  <source>{field} is empty</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/quality.py"/>
  <source>The input has no rows. Check the layer, its filter and its selection.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/quality.py"/>
  <source>No row can be computed: {reasons}. Check that the right fields and layers are chosen, and correct the data.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/quality.py"/>
  <source>{count} of {total} rows could not be used: {reasons}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>the position is off the Earth (swapped coordinates?)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>{field} is chosen as both gravity and height. Choose a field for each.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>The {formula} formula belongs to the Potsdam datum, so shifting gravity to IGSN71 offsets every anomaly by 14 mGal.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>{field} is not a water depth, which is positive downwards</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>the height is that of the sea floor; give that of the water surface</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>outside the geoid raster</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>the geoid raster is beyond ±120 m, so not a geoid</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>The geoid is added: anomalies refer to the ellipsoid.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>The geoid is subtracted: anomalies refer to sea level.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>{field} is not a density</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>{field} is too large for a terrain correction in mGal</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>The terrain correction is used as it is, for the reduction's density.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>The terrain correction is rescaled to the reduction's density.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>the density of the terrain correction is zero</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>The Eötvös correction needs both speed and heading. Choose both fields, or neither.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>{field} is not a heading</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>in row {row}</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>A base station is named, so choose the field of station names (STATION_FIELD).</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>The base station {name} cannot be reduced: {reason}. Correct it, or choose another base.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>Relative survey: every value is a difference from station {name}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/anomalies.py"/>
  <source>{count} stations lack a usable uncertainty, so they have no bouguer_sd.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/plausibility.py"/>
  <source>{field} is not a height on Earth (feet, or a no-data code?)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/plausibility.py"/>
  <source>{field} holds values such as {value:.10g}, which is gravity in {other}, not in {unit}. Set the gravity unit (GRAVITY_UNIT) to {other}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/plausibility.py"/>
  <source>{field} holds values such as {value:.10g}, but absolute gravity is near 980 000 mGal. Choose the field of observed gravity and check its unit, or if the survey has no absolute tie, mark it as relative (RELATIVE or BASE_STATION).</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/plausibility.py"/>
  <source>{field} is not absolute gravity in the chosen unit</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/plausibility.py"/>
  <source>{field} varies by {spread:.0f} mGal, more than gravity does over the whole Earth. Check the gravity unit (GRAVITY_UNIT).</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/plausibility.py"/>
  <source>Gravity is {misfit:.0f} mGal from what these latitudes allow, but fits well if longitude and latitude are swapped. Load the layer again with longitude as X and latitude as Y. If the coordinates are right, turn off CHECK_POSITION.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/plausibility.py"/>
  <source>At {count} stations gravity is over 400 mGal from what the latitude and height allow. Check the CRS, swapped coordinates, and the units of gravity and height.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/plausibility.py"/>
  <source>Gravity falls by {gradient:.3g} mGal per metre of height, where 0.2 to 0.3 is usual. Check whether the heights are in feet, and the gravity unit.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/reduction/survey.py"/>
  <source>No station is named {name}. The names begin {examples}. Check the spelling, and the field of station names.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/crs.py"/>
  <source>This step needs latitudes, but {crs} is a local grid with no place on the Earth. Georeference the layer first.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/points.py"/>
  <source>no position</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/points.py"/>
  <source>the position is a no-data code</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/points.py"/>
  <source>Latitudes such as {y:.10g} are beyond 90°: longitude and latitude look swapped. Load the layer again with longitude as X and latitude as Y.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/points.py"/>
  <source>Coordinates such as ({x:.10g}, {y:.10g}) are not degrees, but the layer's CRS is {crs}. Assign the projected CRS that they are really in.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/points.py"/>
  <source>Coordinates such as ({x:.10g}, {y:.10g}) look like degrees, but the layer's CRS is {crs}. Assign a geographic CRS, such as EPSG:4326.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/points.py"/>
  <source>the position is (0, 0)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/points.py"/>
  <source>X and Y look swapped</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/points.py"/>
  <source>{count} stations lie very far from the rest, the first in row {row}. Check their coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/proj.py"/>
  <source>{crs} is not a known CRS. Give a code such as EPSG:4326.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/proj.py"/>
  <source>There is no transformation from {source} to {target}. Give the layers a CRS that has a place on the Earth, or give them all the same one.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/space/shapes.py"/>
  <source>The polygons cannot be placed in {crs}. Check their CRS, or clip them to the survey.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/units.py"/>
  <source>{value:g} is not a possible density. Give it in g/cm³, such as 2.67.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/units.py"/>
  <source>The density {value:g} is taken as kg/m³, which is {density:g} g/cm³.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/units.py"/>
  <source>{count} values of {field} are taken as kg/m³ and converted to g/cm³.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../gravity_plugin/workflow.py"/>
  <source>The regional explains the whole anomaly, so the residual is flat.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/algorithm.py"/>
  <source>gravity,gravimetry,geophysics,anomaly</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/algorithm.py"/>
  <source>Canceled. No output was kept.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/algorithm.py"/>
  <source>There is not enough memory. Use larger cells, or a smaller area.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/destinations.py"/>
  <source>only {found} of {count} features arrived</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/groups.py"/>
  <source>Start here</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/groups.py"/>
  <source>Field data</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/groups.py"/>
  <source>Reduction</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/groups.py"/>
  <source>Density</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/groups.py"/>
  <source>Regional and residual</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/groups.py"/>
  <source>Interpretation</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/groups.py"/>
  <source>Models</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>{label} ({name}) is empty or cannot be read. Choose it again.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>{name} has {count} bands; the first is used.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>{name} declares its values in {unit}, not mGal. They are used as they are; convert the raster first if results must be in mGal.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>yes</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/inputs.py"/>
  <source>no</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/model.py"/>
  <source>To change this model, open the file below in the Model Designer and save a copy among your own models.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/outputs.py"/>
  <source>{name} would overwrite {path}, which is an input or another output of this step. Choose another file.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/ownership.py"/>
  <source>The input's own field {old} is kept under the name {new}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/ownership.py"/>
  <source>Fields of an earlier run are replaced: {fields}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/parameters.py"/>
  <source>Why the row could not be computed; empty if it could.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/parameters.py"/>
  <source>Report</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/styles.py"/>
  <source>No value</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/styles.py"/>
  <source>Major</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/styles.py"/>
  <source>Minor</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/tables.py"/>
  <source>{name} has no CRS, so its positions are unknown. Assign the right one (Layer Properties, Source).</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/tables.py"/>
  <source>{name} has no field {field}. Choose one of: {fields}.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/tables.py"/>
  <source>points</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/tables.py"/>
  <source>lines</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/tables.py"/>
  <source>{count} features of {name} have no length, and are skipped.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/tables.py"/>
  <source>polygons</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/framework/tables.py"/>
  <source>{name} is not a layer of {what}. Choose one that is. A table with coordinates in its columns must be imported as points first.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/grid_stations.py"/>
  <source>Grid stations</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/grid_stations.py"/>
  <source>Interpolates a field of the stations to a raster.

Minimum curvature honours each station where it lies, between the nodes. Stations that repeat or share a cell are averaged, and cells far from any station are left empty.

Cross-validation predicts each station from the others. The stations that it predicts worst are the first places to look for a wrong height or reading.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/grid_stations.py"/>
  <source>Grid</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/grid_stations.py"/>
  <source>The field, at the centre of each cell.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/grid_stations.py"/>
  <source>Cross-validated stations</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/grid_stations.py"/>
  <source>Asking for this output turns cross-validation on.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/grid_stations.py"/>
  <source>The value predicted without the station.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/grid_stations.py"/>
  <source>Observed less predicted.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/grid_stations.py"/>
  <source>The map, and the results of any cross-validation.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/isoanomalies.py"/>
  <source>Isoanomalies</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/isoanomalies.py"/>
  <source>Draws contour lines at round values, with major lines that are heavier and labelled. The lines stop at holes in the raster.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/isoanomalies.py"/>
  <source>Intervals between major lines</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/maps/isoanomalies.py"/>
  <source>Counted from zero. With 1, every line is major and labelled.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>Cell size (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>In metres on the ground, whatever the CRS. If empty, a third of the station spacing.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>Output CRS</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>If empty, the stations' own CRS, or the local UTM zone if that is geographic or distorts distances, as Web Mercator does.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>Gridding method</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>Minimum curvature is the smoothest surface through the stations. Linear joins them with flat triangles, and never overshoots.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>Minimum curvature</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>Linear</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>Cross-validate, to find blunders</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>Predicts each station from the others, and lists the worst. Takes ten times as long.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>Extent</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>If empty, the box round the stations.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>Tension</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>From 0, the smoothest, to 1. About 0.25 curbs overshoot in gaps between stations.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>Mask cells farther from a station than (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/gridding.py"/>
  <source>If empty, about two and a half station spacings, or enough to bridge survey lines.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Contour interval</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>If empty, a round interval that gives about 15 levels.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>The value along the line.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>1 on major lines, else 0.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Lines of equal anomaly. The major ones are labelled.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Through these points</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>One profile is centred on each point, and keeps its attributes.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Number of profiles</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>The most that are placed automatically. Fewer if fewer anomalies stand out.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Profile length (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>From end to end, on the ground. If empty, each reaches background on both sides.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Profile shape</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>A 2D model needs a straight profile. A curved one crosses every contour squarely.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Straight</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Along the gradient</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Neighbourhood for the direction (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Standard deviation of the window in which the direction is measured. If empty, it starts small and grows as far as noise requires.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Number of the profile. Automatic ones are ranked, the strongest first.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Its direction at the anchor, from 0 to 180° clockwise from true north.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Its length on the ground, in metres.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Mean angle off perpendicular, weighted by the gradient, in degrees.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>How fair a 2D model would be: 1 on a ridge, 0 on a round anomaly.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Distance from the start to the point that it was drawn through.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Lines across the isoanomalies.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>The profile that the point lies on.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/profiles.py"/>
  <source>Metres on the ground from the profile's start.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/rasters.py"/>
  <source>Anomaly raster</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/rasters.py"/>
  <source>A grid of values in mGal, in any CRS. It may have holes. The first band is used.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/rasters.py"/>
  <source>Regional raster</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/rasters.py"/>
  <source>From any method. It may lie on other cells, or in another CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/rasters.py"/>
  <source>The broad field of deep and distant sources, in mGal.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/rasters.py"/>
  <source>The anomaly less the regional, in mGal.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/rasters.py"/>
  <source>The regional at the station.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/rasters.py"/>
  <source>The anomaly less the regional.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/rasters.py"/>
  <source>Every input station, with the regional and the residual.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/rasters.py"/>
  <source>Stations with residual</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Gravity unit</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>The unit of the observed gravity. Results are always in mGal.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Height unit</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>The unit of the heights, their uncertainty, and water depths.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Metres</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Feet</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Terrain correction (mGal)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>It is added to the simple Bouguer anomaly to make the complete one.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Density of the terrain correction (g/cm³)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>The correction is rescaled from this density to the reduction's. If empty, the field tc_density is used where the layer has one; otherwise nothing is rescaled.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Normal gravity</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>GRS80 is today's standard. The others are for matching older maps.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Free-air correction</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>The second-order formula depends on latitude and on the square of the height.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Second order</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Correct for the atmosphere</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Adds about 0.87 mGal at sea level. Turn it off to match older maps.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Correct for the Earth's curvature</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Uses a spherical cap of 166 735 m in place of an infinite slab (Bullard B).</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Density at each station</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Takes the place of the single density. In g/cm³ or kg/m³.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Geoid heights</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Height of the geoid above the ellipsoid, in metres, in any CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Use of the geoid</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Say what kind of heights the stations have.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Heights are above sea level: add it, and refer to the ellipsoid</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Heights are from GNSS: subtract it, and refer to sea level</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Reference level (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>The free-air and Bouguer corrections reach down to this height.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Gravity is on the Potsdam datum</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Subtracts 14 mGal, which brings old surveys to IGSN71.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Relative survey</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>For gravity with no absolute tie. Every result is a difference from the base.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Base station</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Naming one makes the survey relative. If empty, the base is the first station.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Check gravity against the position</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Stops if gravity fits far better with longitude and latitude swapped.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Water depth</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Positive downwards. A station with a depth is on the water's surface, and its height is that of the surface: 0 or empty at sea. The others are on land.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Water density (g/cm³)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>1.03 for the sea, 1.00 for a lake.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Speed</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Speed over the ground, for the Eötvös correction. Empty means at rest.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Heading (°)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Course over the ground, clockwise from true north.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Speed unit</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>The unit of the speed.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Knots</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Gravity uncertainty</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Gravity uncertainty at each station</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Height uncertainty</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Height uncertainty at each station</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Position uncertainty (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Position uncertainty at each station (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>One standard deviation, in the unit of the quantity itself, for bouguer_sd.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>A field that takes the place of the single value.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Density uncertainty (g/cm³)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Observed gravity in mGal, after any change of unit or datum.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Normal gravity, subtracted.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Free-air correction, added.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Atmospheric correction, added.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Bouguer slab, subtracted.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Spherical cap less the slab, subtracted.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Eötvös correction, added. Only with speed and heading.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Terrain correction at the reduction's density, added. Only with terrain.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>The height used, in metres. Only with feet or a geoid.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Free-air anomaly.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Simple Bouguer anomaly: free_air less slab_corr and curv_corr.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Bouguer anomaly: simple_ba, plus tc_used if there is one.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/reduction.py"/>
  <source>Its standard deviation. Empty unless an uncertainty is given.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/stations.py"/>
  <source>A point layer, in any CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/stations.py"/>
  <source>Observed gravity</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/stations.py"/>
  <source>Gravity corrected for tide and drift. Text with a decimal point or comma will do.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/stations.py"/>
  <source>Height</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/stations.py"/>
  <source>Height of the station. A negative one is land below sea level.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/stations.py"/>
  <source>Anomaly</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/stations.py"/>
  <source>The field of values in mGal, such as bouguer.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/stations.py"/>
  <source>Station names</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/stations.py"/>
  <source>If empty, a field called station, name, id or the like is used.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/stations.py"/>
  <source>Density (g/cm³)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/stations.py"/>
  <source>Density of the rock that forms the relief. A value over 25 is taken as kg/m³.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>Degree of the regional</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>0 is the mean, 1 a plane, 2 a bowl or saddle. The report compares all degrees.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>Robust fit</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>Gives local anomalies and blunders little weight, so they stay in the residual.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>Areas to keep out of the fit</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>Polygons round known anomalies. They still get a regional and a residual.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>Centre or half-width of the basis, in the units of the CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>Coefficients</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>The regional is the sum over the rows of coeff × T(x_order, (x − x0) / x_scale) × T(y_order, (y − y0) / y_scale), where T(n, u) is the Chebyshev polynomial.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>Order of the term in x.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>Order of the term in y.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>Its coefficient, in mGal.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>The kind of polynomial: chebyshev.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>The CRS of x and y.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/options/trend.py"/>
  <source>Compares the degrees, recommends one, and shows the maps.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Extract profiles</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Samples rasters along lines, at a fixed step on the ground.

Values are interpolated smoothly, and are empty over holes. Stations near a line can be projected onto it, to show what the curve rests on. Profiles are named by the lines' profile field if its values are unique, and are numbered otherwise.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Profile lines</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Any lines, straight or not.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Rasters</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>The first fills the field value, the second value_2, and so on.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Step (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>If empty, about half a cell of the first raster.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Points to project onto the lines.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Station value</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>The field to plot.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Swath on each side (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>How far from a line a station may lie. If empty, two cells of the first raster.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Profile samples</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>A point at each step, with the attributes of its line.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>The first raster.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>The further rasters, from value_2 on.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Stations on the profiles</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Each station of the swath, moved to the nearest point of the line.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>Metres from the line; positive to the right, looking along it.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>The station's value.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>One plot for each profile.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/extract_profiles.py"/>
  <source>A station value is chosen, but no stations. Choose the layer too.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/perpendicular_profiles.py"/>
  <source>Perpendicular profiles</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/perpendicular_profiles.py"/>
  <source>Draws profile lines that cross the isoanomalies squarely.

Give points to draw through, or lines to draw from at a spacing. With neither, the profiles go through the strongest well-separated highs and lows, and are long enough to reach background on both sides.

The direction comes from the gradients of a whole neighbourhood, so it holds on a crest and under noise. Profiles end at no-data. A point on flat ground gets no line, and the reason in qc.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/perpendicular_profiles.py"/>
  <source>Or along these lines</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/perpendicular_profiles.py"/>
  <source>Such as selected isoanomalies. The direction still comes from the raster.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/perpendicular_profiles.py"/>
  <source>Spacing along the lines (m)</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/perpendicular_profiles.py"/>
  <source>If empty, the number of profiles is spread over the lines, one at least on each.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/profiles/perpendicular_profiles.py"/>
  <source>Both points and lines are given. Choose one of the two.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/reduction/reduce_stations.py"/>
  <source>Reduce stations</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/reduction/reduce_stations.py"/>
  <source>Turns observed gravity into free-air and Bouguer anomalies, with each correction in a field of its own, in mGal.

The defaults are the standard of Hinze et al. (2005): GRS80, the second-order free-air correction, the atmosphere and a spherical cap. The advanced parameters cover older formulas, relative surveys, ships and uncertainties.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/reduction/reduce_stations.py"/>
  <source>Reduced stations</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/reduction/reduce_stations.py"/>
  <source>Every input station, with its corrections and anomalies.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/residual.py"/>
  <source>Residual of a raster</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/residual.py"/>
  <source>Subtracts a regional raster from an anomaly raster. The result lies on the anomaly's own cells. A regional on other cells, or in another CRS, is interpolated smoothly.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/residual_stations.py"/>
  <source>Residual at stations</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/residual_stations.py"/>
  <source>Subtracts a regional raster from a field of the stations. The raster may be in any CRS, and is interpolated smoothly at each station.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/trend_stations.py"/>
  <source>Polynomial regional of stations</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/trend_stations.py"/>
  <source>Fits a polynomial surface to the stations themselves, and subtracts it.

No gridding comes between the data and the fit, but crowded areas count for more than sparse ones. To keep a strong anomaly from pulling the surface, fence it off with a polygon, or use the robust fit.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/trend_stations.py"/>
  <source>Weights</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/trend_stations.py"/>
  <source>How much each station counts. With 0 or none it stays out of the fit.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/trend_stations.py"/>
  <source>Standard deviations</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/trend_stations.py"/>
  <source>Such as bouguer_sd. A station counts by the inverse of its square.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/trend_surface.py"/>
  <source>Polynomial regional of a raster</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/trend_surface.py"/>
  <source>Fits a polynomial surface to a raster by least squares, and subtracts it.

A strong anomaly pulls the surface towards itself, which weakens it in the residual and rings it with a false one of the other sign. Fence it off with a polygon, or use the robust fit.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/regional_and_residual/trend_surface.py"/>
  <source>How much each cell counts. Cells with 0 or no weight stay out of the fit.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/start_here/anomaly_map.py"/>
  <source>Anomaly map and profiles</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/start_here/anomaly_map.py"/>
  <source>Goes from observed gravity to Bouguer, regional and residual maps, isoanomalies, and profiles across the strongest anomalies.

Choose the stations and their two fields; the rest is chosen from the data and logged. The results equal those of the single steps run in turn, and the advanced parameters are theirs. Read the report first: it shows any warnings, and whether another degree would suit the regional better.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/start_here/anomaly_map.py"/>
  <source>The gridded anomaly, in mGal.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/start_here/anomaly_map.py"/>
  <source>Points along the profiles, ready for interpretation.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/start_here/anomaly_map.py"/>
  <source>The residual.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/start_here/anomaly_map.py"/>
  <source>The Bouguer anomaly.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/start_here/anomaly_map.py"/>
  <source>The regional.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/start_here/anomaly_map.py"/>
  <source>The maps, the profiles, the choice of degree and the parameters.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/models/anomalymap.model3"/>
  <source>Anomaly map, step by step</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/models/anomalymap.model3"/>
  <source>Reduces the stations, grids them, subtracts a polynomial regional, and draws isoanomalies and profiles across them.</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/models/anomalymap.model3"/>
  <source>Bouguer</source>
  <translation type="unfinished"></translation>
</message>
<message><location filename="../processing_algorithms/models/anomalymap.model3"/>
  <source>Samples</source>
  <translation type="unfinished"></translation>
</message>
</context>
</TS>
