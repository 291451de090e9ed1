function data = read_npy(file, rows)
% READ_NPY  Reads a .npy file of "chanfield channel".
%   H = READ_NPY('out/response.npy') has the axes of the file, counted from 1:
%   H(link, terminal element, site element, subcarrier). clusters.npy and rays.npy
%   give a struct with a column vector in each field.
%   READ_NPY(FILE, [FIRST LAST]) reads only those rows of the first axis.
    id = fopen(file, 'r', 'ieee-le');
    if id < 0
        error('read_npy: cannot open %s', file);
    end
    closer = onCleanup(@() fclose(id));
    if ~isequal(fread(id, [1 8], 'uint8'), [147 double('NUMPY') 1 0])
        error('read_npy: %s is not a .npy file of version 1.0', file);
    end
    header = fread(id, [1 fread(id, 1, 'uint16')], '*char');
    shape = regexp(header, '''shape'': \(([\d, ]*)\)', 'tokens', 'once');
    shape = sscanf(shape{1}, '%f,')';
    fields = regexp(header, '\(''(\w+)'', ''<([if])8''\)', 'tokens');
    type = regexp(header, '''descr'': ''<(c8|f8)''', 'tokens', 'once');
    if (isempty(type) && isempty(fields)) || isempty(strfind(header, '''fortran_order'': False'))
        error('read_npy: %s has a type or an order that Chanfield does not write', file);
    end

    if nargin < 2
        rows = [1 shape(1)];
    elseif rows(1) < 1 || rows(2) < rows(1) || rows(2) > shape(1)
        error('read_npy: %s has the rows 1 to %d', file, shape(1));
    end
    % Every value has eight bytes.
    width = prod(shape(2:end)) * max(1, numel(fields));
    shape(1) = rows(2) - rows(1) + 1;
    fseek(id, 8 * width * (rows(1) - 1), 'cof');
    bytes = fread(id, 8 * width * shape(1), '*uint8');
    if numel(bytes) < 8 * width * shape(1)
        error('read_npy: %s is cut short', file);
    end

    if ~isempty(fields)
        whole = reshape(typecast(bytes, 'int64'), width, []);
        other = reshape(typecast(bytes, 'double'), width, []);
        for k = 1:width
            if fields{k}{2} == 'i'
                data.(fields{k}{1}) = double(whole(k, :))';
            else
                data.(fields{k}{1}) = other(k, :)';
            end
        end
        return
    end
    if strcmp(type{1}, 'c8')
        parts = typecast(bytes, 'single');
        data = complex(parts(1:2:end), parts(2:2:end));
    else
        data = typecast(bytes, 'double');
    end
    % In the file the last axis runs fastest, and here the first.
    data = permute(reshape(data, fliplr(shape)), numel(shape):-1:1);
end
