provider-name =
    { $provider ->
       *[google] Google Calendar
        [outlook] Outlook
        [icloud] iCloud
        [proton] Proton Calendar
        [nextcloud] Nextcloud
        [fastmail] Fastmail
    }
provider-steps =
    { $provider ->
       *[google] en un navegador, menú del calendario › Configurar y compartir › Dirección secreta en formato iCal
        [outlook] Configuración › Calendario › Calendarios compartidos › Publicar un calendario › Puede ver cuando estoy ocupado › el enlace ICS
        [icloud] botón de compartir junto al calendario › Calendario público › copia el enlace
        [proton] Ajustes › Calendarios › el calendario › Compartir fuera de Proton › Crear enlace › Vista limitada
        [nextcloud] menú de compartir del calendario › Compartir enlace › copia el enlace
        [fastmail] Configuración › Calendarios › Editar y compartir › marca libre/ocupado › copia el enlace y guarda
    }
provider-google-caveat = Google marca como libres los nuevos eventos de todo el día: pon tus vacaciones como Ocupado para que cuenten.
provider-outlook-caveat = Outlook marca como libres los nuevos eventos de todo el día, y puede que solo publique los próximos seis meses.
provider-proton-caveat = Proton puede tardar hasta ocho horas en publicar un cambio.
provider-nextcloud-caveat = Nextcloud deja fuera del enlace los eventos privados, así que no cuentan.

feed-advice-provider = Para obtener el enlace correcto de { provider-name }: { $steps }.
feed-advice-any-link = En las opciones para compartir tu calendario, busca un enlace llamado iCal, ICS o Suscribirse que se abra sin iniciar sesión.
feed-advice-export = Exporta un archivo .ics desde tu app de calendario y usa ese.
feed-advice-upload-again = Vuelve a subir el archivo.
feed-advice-rota = Pon en cada fila de turnos la fecha y las horas, como en `Tarde,2027-03-02,14:00,2027-03-02,22:00`, bajo el encabezado `Subject,Start Date,Start Time,End Date,End Time`.
feed-not-a-link = Eso no es un enlace de calendario. Debe empezar por https o webcal, como `https://example.org/calendar.ics`.
feed-link-has-password = Ese enlace lleva un usuario o una contraseña, y Convene no los acepta. { $advice }
feed-link-is-page = Ese enlace abre una página web, no un calendario. { $advice }
feed-not-encrypted = Ese enlace no está cifrado, o lleva a uno que no lo está. Usa uno que empiece por https o webcal.
feed-private-address = Ese enlace lleva a una dirección privada. Usa un enlace https público, o pide a quien gestiona Convene que añada el host a `FEED_ALLOW_HOSTS`.
feed-slow-down = El servidor del calendario está saturado y pidió una pausa (error { $status }). Inténtalo más tarde.
feed-server-error = El servidor del calendario tiene un problema (error { $status }). Inténtalo más tarde.
feed-outlook-error = Outlook no envió el calendario (error 500). Vuelve a publicarlo para obtener otro enlace ICS, o abre el enlace en un navegador y sube el archivo con `/calendar upload`. Si solo funciona ahí, pide a quien gestiona Convene que ponga en `FEED_USER_AGENT` el de un navegador.
feed-needs-sign-in = Ese enlace pide iniciar sesión, o ya no se comparte (error { $status }). { $advice }
feed-not-found = No hay ningún calendario en ese enlace (error { $status }). Puede que se haya restablecido. { $advice }
feed-odd-status = El servidor no envió un calendario (estado { $status }). { $advice }
feed-too-many-redirects = Ese enlace redirige más de { $limit } veces. { $advice }
feed-too-slow = El calendario tardó más de { $seconds } segundos en descargarse. Inténtalo más tarde.
feed-download-damaged = La descarga se cortó o se dañó, así que pueden faltar eventos. Inténtalo más tarde.
feed-unknown-host = No hay ningún servidor con ese nombre. Revisa que hayas copiado el enlace entero.
feed-bad-certificate = El servidor del calendario no tiene un certificado https válido. Revisa el enlace o avisa a quien lo gestiona.
feed-unreachable = No pude conectar con el servidor del calendario. Revisa el enlace o inténtalo más tarde.
feed-restarting = Me estoy reiniciando. Inténtalo de nuevo en un minuto.
feed-overloaded = Estoy leyendo varios calendarios grandes. Inténtalo de nuevo en un minuto.
feed-own-fault = Algo falló por mi parte al leerlo.
feed-too-large = Ese calendario ocupa más de { $megabytes } MB. Usa uno que solo tenga tus propias citas.
feed-too-complex = Ese calendario es demasiado complejo para leerlo. Usa uno que solo tenga tus propias citas.
feed-too-frequent = Los eventos de ese calendario se repiten demasiado: más de { $limit } veces. Quita los que se repitan cada pocos segundos o minutos y vuelve a intentarlo.
feed-empty = Eso está vacío, no es un calendario. { $advice }
feed-zip = Ese zip está dañado o tiene contraseña. Descomprímelo y usa el archivo .ics que contiene. { $advice }
feed-zip-without-calendar = Ese zip no contiene ningún archivo .ics. Si es una hoja de cálculo, guárdala antes como CSV. { $advice }
feed-web-page = Eso es una página web, no un calendario. { $advice }
feed-other-format = Eso no es un calendario en formato iCalendar (.ics), ni un archivo CSV con las columnas `Fecha`, `Inicio` y `Fin`. { $advice }
feed-cut-off = Ese calendario está incompleto, así que pueden faltar eventos. { $advice }
feed-date = { $date } { $month }
feed-unclear-dates = { QUOTE($written) }, en la línea { $line }, puede ser el { $dayFirst } o el { $monthFirst }. Escribe las fechas como `2027-03-02`.
feed-mixed-dates = La línea { $dayFirstLine } pone el día antes del mes, pero la línea { $monthFirstLine } pone primero el mes. Escribe todas las fechas igual, como `2027-03-02`.
feed-no-readable-event = No puedo leer ningún evento de ese calendario. { $warning } { $advice }
feed-warning-no-events = El calendario no tiene eventos. Revisa que sea el que querías.
feed-warning-broken-events =
    Omití { $count ->
        [one] 1 evento (línea { $lines })
       *[other] { $figures } eventos (líneas { $lines })
    } cuyo inicio o fin falta o es imposible.
feed-warning-broken-repeats =
    No entendí cómo { $count ->
        [one] se repite 1 evento (línea { $lines })
       *[other] se repiten { $figures } eventos (líneas { $lines })
    }, así que puede haber fechas incorrectas.
feed-warning-unknown-zone = No reconocí la zona horaria { $unknown }, así que leí esas horas como hora de { $used }.
feed-label-link = Calendario
feed-label-upload = Archivo subido
feed-label-numbered = { $label } { $number }
feed-too-many = Tienes { $limit } calendarios, que es el límite. Quita antes uno con `/calendar unlink`.
feed-removed = Ese calendario ya se quitó. `/calendar list` muestra los que tienes.
feed-refreshing-too-often = Tus calendarios acaban de actualizarse. Inténtalo de nuevo en { $seconds } s.
feed-adding-too-often = Son muchos calendarios en poco tiempo. Inténtalo de nuevo en { $seconds } s.
feed-notice-failing = No pude actualizar tu calendario { QUOTE($label) }, así que uso su última copia válida. { $cause } `/calendar refresh` lo reintenta ahora.
feed-notice-running-out = Lo que leí de { QUOTE($label) } se está acabando, y a partir de ahí daré por hecho que no estás libre. Reemplázalo con `/calendar upload` o quítalo con `/calendar unlink`.
feed-notice-warnings = Sobre tu calendario { QUOTE($label) }: { $warnings }
