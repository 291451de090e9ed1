% Chanfield from Octave or MATLAB. Set CHANFIELD_HOME to the folder that holds bin and lib.
lib = fullfile(getenv('CHANFIELD_HOME'), 'lib');
for jar = dir(fullfile(lib, '*.jar'))'
    javaaddpath(fullfile(lib, jar.name));
end

sos = javaMethod('provider', 'io.chanfield.api.SpatialConsistency', 'sos');
acf = javaMethod('exponential', 'io.chanfield.api.Acf', 50);
spec = javaMethod('planar', 'io.chanfield.api.FieldSpec', acf, int64(42));
field = sos.source(spec);
fprintf('one value: %.15f\n', field.normal(120, 35, 1.5));

x = 120:10:160;
track = javaMethod('of', 'io.chanfield.api.Positions', x, 35 + 0 * x, 1.5 + 0 * x);
fprintf('along a track: %s\n', mat2str(double(field.normal(track))', 4));
fprintf('uniform: %s\n', mat2str(double(field.uniform(track))', 4));

shadowing = javaMethod('normal', 'io.chanfield.api.Distribution', 0, 6);
fprintf('in dB: %s\n', mat2str(double(sos.source(spec.derive('SF')).sample(shadowing, track))', 4));

both = javaMethod('spatial', 'io.chanfield.api.LinkSpec', acf, acf, int64(42));
link = sos.link(both.withLaw(javaMethod('valueOf', 'io.chanfield.api.JointLaw', 'SUM')));
fprintf('a link: %.4f\n', link.normal(0, 0, 25, 120, 35, 1.5));
